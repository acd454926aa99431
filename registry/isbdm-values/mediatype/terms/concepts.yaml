audio: {label: audio}
computer: {label: computer}
microform: {label: microform}
microscopic: {label: microscopic}
projected: {label: projected}
stereographic: {label: stereographic}
unmediated: {label: unmediated}
video: {label: video}
