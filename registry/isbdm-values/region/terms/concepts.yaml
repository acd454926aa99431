all-regions: {label: all regions}
region-1: {label: Region 1}
region-2: {label: Region 2}
region-3: {label: Region 3}
region-4: {label: Region 4}
region-5: {label: Region 5}
region-6: {label: Region 6}
region-7: {label: Region 7}
region-8: {label: Region 8}
region-a: {label: Region A}
region-b: {label: Region B}
region-c-blu-ray: {label: Region C (Blu-ray)}
region-c-video-game: {label: Region C (video game)}
region-j: {label: Region J}
region-u-c: {label: Region U/C}
