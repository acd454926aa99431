board-book-binding: {label: board book binding}
case-binding: {label: case binding}
closed-ring-binding: {label: closed ring binding}
comb-binding: {label: comb binding}
dos-a-dos-binding: {label: dos-a-dos binding}
open-ring-binding: {label: open ring binding}
perfect-binding: {label: perfect binding}
saddle-stitch-binding: {label: saddle stitch binding}
slide-binding: {label: slide binding}
spiral-binding: {label: spiral binding}
springback-binding: {label: springback binding}
