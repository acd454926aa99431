blueline-process: {label: blueline process}
blueprint-process: {label: blueprint process}
burning: {label: burning}
collotype: {label: collotype}
daguerreotype-process: {label: daguerreotype process}
embossing: {label: embossing}
engraving: {label: engraving}
etching: {label: etching}
inscribing: {label: inscribing}
lithography: {label: lithography}
photocopying: {label: photocopying}
photoengraving: {label: photoengraving}
photogravure-process: {label: photogravure process}
printing: {label: printing}
solid-dot: {label: solid dot}
stamping: {label: stamping}
swell-paper: {label: swell paper}
thermoform: {label: thermoform}
white-print-process: {label: white print process}
woodcut-making: {label: woodcut making}
