chart: {label: chart}
diagram: {label: diagram}
drawing: {label: drawing}
icon: {label: icon}
map: {label: map}
part: {label: part}
performed-dance: {label: performed dance}
performed-song: {label: performed song}
photograph: {label: photograph}
profile: {label: profile}
radiograph: {label: radiograph}
recorded-song: {label: recorded song}
remote-sensing-image: {label: remote-sensing image}
score: {label: score}
section: {label: section}
spoken-text: {label: spoken text}
technical-drawing: {label: technical drawing}
view: {label: view}
vocal-score: {label: vocal score}
