cartographic-dataset: {label: cartographic dataset}
cartographic-image: {label: cartographic image}
cartographic-moving-image: {label: cartographic moving image}
cartographic-tactile-image: {label: cartographic tactile image}
cartographic-tactile-three-dimensional-form: {label: cartographic tactile three-dimensional form}
cartographic-three-dimensional-form: {label: cartographic three-dimensional form}
computer-dataset: {label: computer dataset}
computer-program: {label: computer program}
notated-movement: {label: notated movement}
notated-music: {label: notated music}
performed-movement: {label: performed movement}
performed-music: {label: performed music}
sounds: {label: sounds}
spoken-word: {label: spoken word}
still-image: {label: still image}
tactile-image: {label: tactile image}
tactile-notated-music: {label: tactile notated music}
tactile-notated-movement: {label: tactile notated movement}
tactile-text: {label: tactile text}
tactile-three-dimensional-form: {label: tactile three-dimensional form}
text: {label: text}
three-dimensional-form: {label: three-dimensional form}
three-dimensional-moving-image: {label: three-dimensional moving image}
two-dimensional-moving-image: {label: two-dimensional moving image}
