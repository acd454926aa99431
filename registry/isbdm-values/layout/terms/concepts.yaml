columns: {label: columns}
frames: {label: frames}
pages: {label: pages}
tete-beche: {label: tête-bêche}
