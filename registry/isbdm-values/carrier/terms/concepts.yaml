aperture-card: {label: aperture card}
audio-belt: {label: audio belt}
audio-cartridge: {label: audio cartridge}
audio-cylinder: {label: audio cylinder}
audio-disc: {label: audio disc}
audio-roll: {label: audio roll}
audio-wire-reel: {label: audio wire reel}
audiocassette: {label: audiocassette}
audiotape-reel: {label: audiotape reel}
card: {label: card}
computer-card: {label: computer card}
computer-chip-cartridge: {label: computer chip cartridge}
computer-disc: {label: computer disc}
computer-disc-cartridge: {label: computer disc cartridge}
computer-tape-cartridge: {label: computer tape cartridge}
computer-tape-cassette: {label: computer tape cassette}
computer-tape-reel: {label: computer tape reel}
film-cartridge: {label: film cartridge}
film-cassette: {label: film cassette}
film-reel: {label: film reel}
film-roll: {label: film roll}
filmslip: {label: filmslip}
filmstrip: {label: filmstrip}
filmstrip-cartridge: {label: filmstrip cartridge}
flipchart: {label: flipchart}
microfiche: {label: microfiche}
microfiche-cassette: {label: microfiche cassette}
microfilm-cartridge: {label: microfilm cartridge}
microfilm-cassette: {label: microfilm cassette}
microfilm-reel: {label: microfilm reel}
microfilm-roll: {label: microfilm roll}
microfilm-slip: {label: microfilm slip}
microopaque: {label: microopaque}
microscope-slide: {label: microscope slide}
object: {label: object}
online-resource: {label: online resource}
overhead-transparency: {label: overhead transparency}
roll: {label: roll}
sheet: {label: sheet}
slide: {label: slide}
sound-track-reel: {label: sound-track reel}
stereograph-card: {label: stereograph card}
stereograph-disc: {label: stereograph disc}
video-cartridge: {label: video cartridge}
videocassette: {label: videocassette}
videodisc: {label: videodisc}
videotape-reel: {label: videotape reel}
volume: {label: volume}
