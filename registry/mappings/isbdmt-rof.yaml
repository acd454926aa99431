title: ISBD media types to the RDA/ONIX Framework
summary: The device that each media type needs, in the terms that libraries and the book trade share.
credit: From the RDA Registry, ALA, CFLA and CILIP, CC BY 4.0.
license: https://creativecommons.org/licenses/by/4.0/
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/ttl/Maps/mapISBDMT2ROF.ttl

prefixes:
  rof: http://rdaregistry.info/Elements/rof/
  rofit: http://rdaregistry.info/termList/rofit/

errata:
  - reason: The map leaves the T out of each ISBD identifier, as in isbdmt:1001 for isbdmt:T1001. It is put back here.
    rename:
      isbdmt:1001: isbdmt:T1001
      isbdmt:1002: isbdmt:T1002
      isbdmt:1003: isbdmt:T1003
      isbdmt:1004: isbdmt:T1004
      isbdmt:1005: isbdmt:T1005
      isbdmt:1006: isbdmt:T1006
      isbdmt:1007: isbdmt:T1007

labels:
  rof:P10005: has intermediation tool
  rofit:T1001: microform reader
  rofit:T1002: microscope
  rofit:T1003: projector
  rofit:T1004: stereoscope
  rofit:T1005: audio player
  rofit:T1006: audiovisual player
  rofit:T1007: computer
