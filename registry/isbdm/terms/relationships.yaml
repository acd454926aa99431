# Relationships: links to other entities, titles and identifiers among them.

P1001:
  label: has work associated with manifestation
  summary: Links to a work, the creation behind a publication, when no sub-type says how they are connected.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E2
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1001.html

P1002:
  label: has expression associated with manifestation
  summary: Links to a particular text or performance, when no sub-type says how they are connected.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E3
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1002.html

P1003:
  label: has manifestation associated with manifestation
  summary: Links to another publication or product, when no sub-type says how they are connected.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E4
  subproperty_of: P1291
  inverse_of: P1003
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1003.html

P1004:
  label: has item associated with manifestation
  summary: Links to a single copy of something, when no sub-type says how they are connected.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E5
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1004.html

P1005:
  label: has agent associated with manifestation
  summary: Links to a person or group, whatever their role.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E6
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1005.html

P1006:
  label: has person associated with manifestation
  summary: Links to an individual, whatever their role.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E7
  subproperty_of: P1005
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1006.html

P1007:
  label: has collective agent associated with manifestation
  summary: Links to an organization, family or other group, whatever its role.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E8
  subproperty_of: P1005
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1007.html

P1008:
  label: has nomen associated with manifestation
  summary: Links to any name, title or number connected with the resource, whether or not it names the resource itself.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1008.html

P1009:
  label: has place associated with manifestation
  summary: Links to a place, when no sub-type says what happened there.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1009.html

P1010:
  label: has time-span associated with manifestation
  summary: Links to a date or period, when no sub-type says what happened then.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1291
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1010.html

P1011:
  label: has item that exemplifies manifestation
  summary: Links to one copy of the resource, such as the one that the library owns.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E5
  subproperty_of: P1004
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1011.html

P1012:
  label: has expression embodied in manifestation
  summary: Links to the particular text, translation or performance that the resource contains.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E3
  subproperty_of: P1002
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1012.html

P1013:
  label: has sub-unit
  summary: Links a whole to one of its parts, such as a set to one volume.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E4
  subproperty_of: P1003
  inverse_of: P1014
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1013.html

P1014:
  label: has super-unit
  summary: Links a part to its whole, such as one volume to the set.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E4
  subproperty_of: P1003
  inverse_of: P1013
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1014.html

P1015:
  label: has manifestation reproduced by manifestation
  summary: Links a facsimile, scan or reprint to the publication that it copies.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E4
  subproperty_of: P1003
  inverse_of: P1016
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1015.html

P1016:
  label: has manifestation that reproduces manifestation
  summary: Links an original to a later facsimile, scan or reprint of it.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E4
  subproperty_of: P1003
  inverse_of: P1015
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1016.html

P1017:
  label: has item reproduced by manifestation
  summary: Links a facsimile or scan to the very copy that it was made from, marks and all.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E5
  subproperty_of: P1004
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1017.html

P1018:
  label: has alternate manifestation
  summary: Links to the same content issued at the same time in another form, such as the e-book of a printed book.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E4
  subproperty_of: P1003
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1018.html

P1019:
  label: has creator agent of manifestation
  summary: The person or group that brought the resource into being, whether as publisher, producer or manufacturer.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E6
  subproperty_of: P1005
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1019.html

P1020:
  label: has manufacturer agent
  summary: The person or group that ran off the copies, such as a printer or a pressing plant.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E6
  subproperty_of: P1019
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1020.html

P1021:
  label: has distributor agent
  summary: The person or group that sells or supplies the copies.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E6
  subproperty_of: P1005
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1021.html

P1037:
  label: has title of manifestation
  summary: Any title that the resource goes by; use a sub-type to say whether it is the main one.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1274
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1037.html

P1038:
  label: has title proper
  summary: The one title chosen as the resource's main name.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1037
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1038.html

P1111:
  label: has identifier of manifestation
  summary: A number or code that singles the resource out, such as an ISBN.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1274
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1111.html

P1114:
  label: has date of manufacture
  summary: When the copies were printed, pressed or otherwise made.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1235
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1114.html

P1116:
  label: has chronological designation
  summary: The date that places an issue in its run, as in "Spring 2020".
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1111
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1116.html

P1117:
  label: has numeric designation
  summary: The number or letter that places an issue or part in its run, as in "No. 12".
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1111
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1117.html

P1208:
  label: has date of distribution
  summary: When the resource was put on sale or supplied.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1010
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1208.html

P1209:
  label: has date of production
  summary: When an unpublished resource, such as a manuscript, was made.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1235
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1209.html

P1210:
  label: has date of publication
  summary: When the resource was issued to the public.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1235
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1210.html

P1211:
  label: has place of distribution
  summary: Where the seller or supplier of the copies is.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1009
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1211.html

P1212:
  label: has place of production
  summary: Where an unpublished resource, such as a manuscript, was made.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1236
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1212.html

P1213:
  label: has place of publication
  summary: Where the resource was issued, usually the publisher's town.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1236
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1213.html

P1214:
  label: has place of manufacture
  summary: Where the copies were printed, pressed or otherwise made.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1236
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1214.html

P1215:
  label: has fingerprint
  summary: A code made of characters taken from set places in an early printed book, to tell similar editions apart.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1111
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1215.html

P1216:
  label: has producer agent
  summary: The person or group that made an unpublished resource by hand, such as a scribe.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E6
  subproperty_of: P1019
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1216.html

P1217:
  label: has publisher agent
  summary: The person or group that arranged for the resource to be made and issued.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E6
  subproperty_of: P1019
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1217.html

P1220:
  label: has work embodied in manifestation
  summary: Links straight to the work that the resource contains, without saying in which version.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E2
  subproperty_of: P1001
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1220.html

P1234:
  label: has access point of manifestation
  summary: A heading for the resource, put together by rule from its title and other details.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1274
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1234.html

P1235:
  label: has date of creation of manifestation
  summary: When the resource came into being, whether it was published, produced or manufactured.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1010
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1235.html

P1236:
  label: has place of creation of manifestation
  summary: Where the resource came into being, whether it was published, produced or manufactured.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1009
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1236.html

P1244:
  label: has date of copyright of manifestation
  summary: The date of the rights claim, such as the year after © or ℗.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E11
  subproperty_of: P1010
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1244.html

P1245:
  label: has variant title of manifestation
  summary: Any other title that a reader might search by, such as one on the cover or spine.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1037
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1245.html

P1246:
  label: has creator person of manifestation
  summary: The individual who brought the resource into being, whether as publisher, producer or manufacturer.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E7
  subproperty_of: [P1019, P1006]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1246.html

P1247:
  label: has manufacturer person
  summary: The individual who ran off the copies, such as a printer.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E7
  subproperty_of: [P1246, P1020]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1247.html

P1248:
  label: has producer person
  summary: The individual who made an unpublished resource by hand, such as a scribe.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E7
  subproperty_of: [P1246, P1216]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1248.html

P1249:
  label: has publisher person
  summary: The individual who arranged for the resource to be made and issued.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E7
  subproperty_of: [P1246, P1217]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1249.html

P1250:
  label: has distributor person
  summary: The individual who sells or supplies the copies, such as a bookseller.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E7
  subproperty_of: [P1006, P1021]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1250.html

P1251:
  label: has creator collective agent of manifestation
  summary: The organization or group that brought the resource into being, whether as publisher, producer or manufacturer.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E8
  subproperty_of: [P1007, P1019]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1251.html

P1252:
  label: has manufacturer collective agent
  summary: The firm or group that ran off the copies, such as a printing house.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E8
  subproperty_of: [P1251, P1020]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1252.html

P1253:
  label: has producer collective agent
  summary: The group that made an unpublished resource by hand, such as a workshop.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E8
  subproperty_of: [P1251, P1216]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1253.html

P1254:
  label: has publisher collective agent
  summary: The firm or group that arranged for the resource to be made and issued.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E8
  subproperty_of: [P1251, P1217]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1254.html

P1255:
  label: has distributor collective agent
  summary: The firm or group that sells or supplies the copies.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E8
  subproperty_of: [P1007, P1021]
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1255.html

P1257:
  label: has authorized access point of manifestation
  summary: The one heading under which the catalogue files the resource.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1234
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1257.html

P1258:
  label: has variant access point of manifestation
  summary: Another heading that leads a reader to the authorized one.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1234
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1258.html

P1259:
  label: has plate number
  summary: The number of the plates that a score was printed from, usually at the foot of each page.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1111
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1259.html

P1260:
  label: has publisher number
  summary: The number under which a music publisher lists a score.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1261
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1260.html

P1261:
  label: has catalogue number
  summary: The number under which a publisher lists the product, such as the one on a record label.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1111
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1261.html

P1274:
  label: has appellation of manifestation
  summary: Anything that the resource itself is called, whether a title, a heading or a number.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1008
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1274.html

P1279:
  label: has holding
  summary: Links a collection to one of the things in it.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E5
  subproperty_of: P1004
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1279.html

P1286:
  label: has uniform resource locator
  summary: The web address at which an online resource is found.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  subproperty_of: P1111
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1286.html

P1290:
  label: has location of collection
  summary: Where a collection is kept.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E10
  subproperty_of: P1009
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1290.html

P1291:
  label: has entity associated with manifestation
  summary: The most general link, to anything at all; every other relationship is a sub-type of it.
  domain: lrmer:E4
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1291.html

P1292:
  label: is subject manifestation of
  summary: Links to a work that is about this resource, such as a bibliography that lists it.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E2
  subproperty_of: P1001
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1292.html

P1293:
  label: is reference source of
  summary: Links to a name or title whose use this resource attests.
  type: [property, owl:ObjectProperty]
  domain: lrmer:E4
  range: lrmer:E9
  # The page of P1037 also lists this element among its sub-types; its own page does not say so.
  subproperty_of: P1008
  status: published
  section: Relationships
  page: https://www.iflastandards.info/ISBDM/docs/relationships/1293.html
