title: ISBD to unconstrained RDA
summary: The ISBD properties that are narrower than an RDA one, as sub-properties. Equivalent ones are reached through their unconstrained twins.
credit: From the RDA Registry, ALA, CFLA and CILIP, CC BY 4.0.
license: https://creativecommons.org/licenses/by/4.0/
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/ttl/Maps/mapISBD2RDAU.ttl
