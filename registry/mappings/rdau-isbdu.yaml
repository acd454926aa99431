title: Unconstrained RDA to unconstrained ISBD
summary: The RDA properties that are narrower than an ISBD one or the same, as sub-properties. With it, RDA records can be read as ISBD.
credit: From the RDA Registry, ALA, CFLA and CILIP, CC BY 4.0.
license: https://creativecommons.org/licenses/by/4.0/
upstream: https://raw.githubusercontent.com/RDARegistry/RDA-Vocabularies/master/ttl/Maps/mapRDAU2ISBDU.ttl
