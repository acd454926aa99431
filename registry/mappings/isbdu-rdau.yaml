title: Unconstrained ISBD to unconstrained RDA
summary: The ISBD properties that are narrower than an RDA one or the same, as sub-properties. With it, ISBD records can be read as RDA.
credit: From the RDA Registry, ALA, CFLA and CILIP, CC BY 4.0.
license: https://creativecommons.org/licenses/by/4.0/
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/ttl/Maps/mapISBDU2RDAU.ttl
