activity-card: {label: activity card}
coin: {label: coin}
collage: {label: collage}
diorama: {label: diorama}
exhibit: {label: exhibit}
flash-card: {label: flash card}
game: {label: game}
globe: {label: globe}
jigsaw-puzzle: {label: jigsaw puzzle}
medal: {label: medal}
mock-up: {label: mock-up}
model: {label: model}
painting: {label: painting}
piece: {label: piece}
postcard: {label: postcard}
poster: {label: poster}
print: {label: print}
sculpture: {label: sculpture}
specimen: {label: specimen}
study-print: {label: study print}
toy: {label: toy}
wall-chart: {label: wall chart}
