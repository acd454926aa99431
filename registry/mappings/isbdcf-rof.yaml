title: ISBD content forms to the RDA/ONIX Framework
summary: Each content form broken down into the attributes by which libraries and the book trade both classify content.
credit: From the RDA Registry, ALA, CFLA and CILIP, CC BY 4.0.
license: https://creativecommons.org/licenses/by/4.0/
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/ttl/Maps/mapISBDCF2ROF.ttl

prefixes:
  rof: http://rdaregistry.info/Elements/rof/
  rofch: http://rdaregistry.info/termList/rofch/
  rofid: http://rdaregistry.info/termList/rofid/
  rofim: http://rdaregistry.info/termList/rofim/
  rofsm: http://rdaregistry.info/termList/rofsm/

errata:
  - reason: The map leaves the T out of each ISBD identifier, as in isbdcf:1001 for isbdcf:T1001. It is put back here.
    rename:
      isbdcf:1001: isbdcf:T1001
      isbdcf:1002: isbdcf:T1002
      isbdcf:1003: isbdcf:T1003
      isbdcf:1004: isbdcf:T1004
      isbdcf:1005: isbdcf:T1005
      isbdcf:1006: isbdcf:T1006
      isbdcf:1007: isbdcf:T1007
      isbdcf:1008: isbdcf:T1008
      isbdcf:1009: isbdcf:T1009

labels:
  rof:C10008: Base content category
  rof:P10012: has character
  rof:P10013: has sensory mode
  rof:P10024: has image dimensionality
  rof:P10025: has image movement
  rofch:T1001: language
  rofch:T1002: music
  rofch:T1003: image
  rofch:T1004: other
  rofid:T1002: three-dimensional
  rofid:T1003: not applicable
  rofim:T1002: moving
  rofim:T1003: not applicable
  rofsm:T1002: hearing
  rofsm:T1006: none
