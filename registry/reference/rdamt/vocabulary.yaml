kind: concepts
prefix: rdamt
namespace: http://rdaregistry.info/termList/RDAMediaType/
title: RDA Media Type
publisher: ALA, CFLA and CILIP
license: https://creativecommons.org/licenses/by/4.0/
reference: true
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/xml/termList/RDAMediaType.xml
