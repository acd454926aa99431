# ISBD Media Type.

T1001:
  label: audio
  summary: Needs a sound player, as a music CD, a vinyl record or a cassette does.
  status: published

T1002:
  label: electronic
  summary: "Needs a computer, whether the files are online or on a disc: e-books, websites, CD-ROMs."
  status: published

T1003:
  label: microform
  summary: Pages photographed so small that it takes a magnifying reader to see them, as on microfilm or microfiche.
  status: published

T1004:
  label: microscopic
  summary: Needs a microscope, as a specimen mounted on a glass slide does.
  status: published

T1005:
  label: projected
  summary: Shown by shining light through it onto a screen, like slides, transparencies and reels of film.
  status: published

T1006:
  label: stereographic
  summary: Twin pictures that merge into one with depth in a special viewer, like stereo cards or View-Master reels.
  status: published

T1007:
  label: video
  summary: Needs a player and a screen, as a DVD or a VHS tape does.
  status: published

T1008:
  label: multiple media
  summary: A shortcut for a resource with at least three media types, such as a kit of slides, CDs and DVDs.
  status: published

T1009:
  label: other media
  summary: The last resort, for a carrier that needs equipment of a kind the list does not name.
  status: published

T1010:
  label: unmediated
  summary: "Can be used just as it is, with no equipment: a printed book, a sheet map, a sculpture."
  status: published
