# Attributes: categories, extent and physical characteristics.

P1022:
  label: has category of carrier
  summary: The form that the resource comes in, from a fixed list, such as a volume, an audio disc or an online resource.
  domain: lrmer:E4
  subproperty_of: P1263
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1022.html
  see_also: http://iflastandards.info/ns/isbdm/values/1022

P1023:
  label: has extent of manifestation
  summary: How much of the resource there is, counted or measured; its sub-types say what is being counted.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1023.html

P1024:
  label: has intended audience of manifestation
  summary: Who the resource is meant for, such as children or people with a visual impairment.
  domain: lrmer:E4
  subproperty_of: P1263
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1024.html

P1027:
  label: has use rights
  summary: What people may and may not do with any copy, such as the licence that it comes under.
  domain: lrmer:E4
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1027.html

P1218:
  label: has media type
  summary: The broad kind of equipment, if any, that someone needs in order to use the resource.
  domain: lrmer:E4
  subproperty_of: P1263
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1218.html
  see_also: http://iflastandards.info/ns/isbdm/values/1218

P1221:
  label: has material
  summary: What the resource is made of, where you do not separate the support from what is put on it.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1221.html

P1222:
  label: has base material
  summary: What the support is made of, such as the paper of a print.
  domain: lrmer:E4
  subproperty_of: P1221
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1222.html

P1223:
  label: has applied material
  summary: What is put on the support, such as ink or paint.
  domain: lrmer:E4
  subproperty_of: P1221
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1223.html

P1224:
  label: has playing speed
  summary: How fast a disc, tape or film must run, as in "45 rpm".
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1224.html

P1225:
  label: has recording method
  summary: How the sound was cut into an analogue disc.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1225.html

P1228:
  label: has number of recording tracks
  summary: How many parallel tracks a tape or other sound carrier has room for.
  domain: lrmer:E4
  subproperty_of: P1276
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1228.html

P1229:
  label: has track configuration
  summary: How the tracks are arranged on a reel or cassette.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1229.html

P1230:
  label: has number of sound channels
  summary: How many channels the sound has, as a figure; stereo has two.
  domain: lrmer:E4
  subproperty_of: P1277
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1230.html

P1231:
  label: has equalization
  summary: The tone correction that a sound recording was made with, and needs on playback.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1231.html

P1232:
  label: has noise reduction
  summary: The system used to suppress hiss on an analogue recording, such as Dolby B.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1232.html

P1237:
  label: has dimensions
  summary: How big the thing is, such as the height of a book or the diameter of a disc.
  domain: lrmer:E4
  subproperty_of: P1276
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1237.html

P1238:
  label: has terms of availability
  summary: What a copy costs or how to get one, in the cataloguer's words.
  domain: lrmer:E4
  subproperty_of: P1027
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1238.html

P1239:
  label: has frame alignment
  summary: How the frames are laid out on a film or microform.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1239.html

P1240:
  label: has bibliographic format
  summary: How the sheets of an early printed book were imposed, such as folio, quarto or octavo.
  domain: lrmer:E4
  subproperty_of: P1276
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1240.html
  see_also: http://iflastandards.info/ns/isbdm/values/1240

P1241:
  label: has binding
  summary: How the leaves of a volume are held together, such as case binding or spiral binding.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1241.html
  see_also: http://iflastandards.info/ns/isbdm/values/1241

P1242:
  label: has physical characteristic
  summary: Any fact about how the thing is made or built; use it when no sub-type fits.
  domain: lrmer:E4
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1242.html

P1243:
  label: has reduction ratio
  summary: How much a microform's images have been shrunk, and so how much they must be enlarged.
  domain: lrmer:E4
  subproperty_of: P1277
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1243.html

P1256:
  label: has manufacturing process
  summary: The technique by which the copies were made, such as engraving or lithography.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1256.html
  see_also: http://iflastandards.info/ns/isbdm/values/1256

P1262:
  label: has unitary structure
  summary: Whether the resource comes in one piece or several.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1262.html
  see_also: http://iflastandards.info/ns/isbdm/values/1262

P1263:
  label: has category of manifestation
  summary: Any class that the resource falls into; its sub-types cover carrier, media, content and audience.
  domain: lrmer:E4
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1263.html

P1264:
  label: has category of embodied content
  summary: What sort of content the resource holds, from a fixed list, such as text or still image.
  domain: lrmer:E4
  subproperty_of: P1263
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1264.html
  see_also: http://iflastandards.info/ns/isbdm/values/1264

P1275:
  label: has extent of unitary structure
  summary: How many pieces of one kind make up the resource, as in "3 volumes".
  domain: lrmer:E4
  subproperty_of: P1023
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1275.html
  see_also: http://iflastandards.info/ns/isbdm/values/1275

P1276:
  label: has extent of unit
  summary: How much room one piece offers, used or not, such as its number of leaves.
  domain: lrmer:E4
  subproperty_of: P1023
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1276.html

P1277:
  label: has extent of embodied content
  summary: How much space or time the content itself takes up.
  domain: lrmer:E4
  subproperty_of: P1023
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1277.html

P1278:
  label: has extent of aggregated content
  summary: How many separate contributions of one kind are gathered in the resource, as in "12 songs".
  domain: lrmer:E4
  subproperty_of: P1023
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1278.html
  see_also: http://iflastandards.info/ns/isbdm/values/1278

P1281:
  label: has image resolution
  summary: How fine the pictures are, such as in pixels.
  domain: lrmer:E4
  subproperty_of: P1277
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1281.html

P1283:
  label: has regional encoding
  summary: The region code that limits where a video disc will play.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1283.html
  see_also: http://iflastandards.info/ns/isbdm/values/1283

P1285:
  label: has designation of number of sound channels
  summary: The usual name for a channel arrangement, such as mono or stereo.
  domain: lrmer:E4
  subproperty_of: P1277
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1285.html
  see_also: http://iflastandards.info/ns/isbdm/values/1285

P1287:
  label: has playing time
  summary: How long the sound or moving picture lasts.
  domain: lrmer:E4
  subproperty_of: P1277
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1287.html

P1288:
  label: has layout of embodied content
  summary: How the content is set out on the carrier, such as on one side of a sheet or both.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1288.html
  see_also: http://iflastandards.info/ns/isbdm/values/1288

P1289:
  label: has encoding format
  summary: The digital format that the content is stored in, such as PDF or MP3.
  domain: lrmer:E4
  subproperty_of: P1242
  status: published
  section: Attributes
  page: https://www.iflastandards.info/ISBDM/docs/attributes/1289.html
