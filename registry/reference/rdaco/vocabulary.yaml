kind: concepts
prefix: rdaco
namespace: http://rdaregistry.info/termList/RDAContentType/
title: RDA Content Type
publisher: ALA, CFLA and CILIP
license: https://creativecommons.org/licenses/by/4.0/
reference: true
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/xml/termList/RDAContentType.xml
