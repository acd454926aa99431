mono: {label: mono}
quadraphonic: {label: quadraphonic}
stereo: {label: stereo}
surround: {label: surround}
