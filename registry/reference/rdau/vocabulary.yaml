kind: elements
prefix: rdau
namespace: http://rdaregistry.info/Elements/u/
title: Unconstrained properties
publisher: ALA, CFLA and CILIP
license: https://creativecommons.org/licenses/by/4.0/
reference: true
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/xml/Elements/u.xml
