# ISBD Content Form.

T1001:
  label: dataset
  summary: Raw data for software or a person to process, not normally shown as it stands, such as census tables or sensor readings.
  status: published

T1002:
  label: image
  summary: "Pictures of any kind, still or moving: photographs, prints, maps, films."
  status: published

T1003:
  label: movement
  summary: The motions of a body or object, as in a notated ballet; a film counts as image instead.
  status: published

T1004:
  label: music
  summary: A composition, whether written down as a score or heard on a recording.
  status: published

T1005:
  label: object
  summary: "A solid thing, made or natural: a coin, a toy, a globe, a fossil."
  status: published

T1006:
  label: program
  summary: Software for a computer to run, such as an operating system or a word processor.
  status: published

T1007:
  label: sounds
  summary: Recorded noises that are neither music nor speech, such as birdsong or sound effects.
  status: published

T1008:
  label: spoken word
  summary: Recorded speech, such as an audiobook, an interview or a radio play.
  status: published

T1009:
  label: text
  summary: Writing to be read, whether in a printed book, an e-book, microfilm or braille.
  status: published

T1010:
  label: multiple content forms
  summary: A shortcut for a resource that mixes at least three forms, such as a kit of readings, pictures and songs.
  status: published

T1011:
  label: other content form
  summary: The last resort, for content that no other term in the list fits.
  status: published
