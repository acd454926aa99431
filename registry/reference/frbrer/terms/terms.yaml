# Enough to check a mapping to FRBRer with nothing mirrored. From IFLA's FRBRer namespace, MIT licence.
C1001: {type: class, label: Work}
C1002: {type: class, label: Expression}
C1003: {type: class, label: Manifestation}
C1004: {type: class, label: Item}
C1005: {type: class, label: Person}
C1006: {type: class, label: Corporate Body}
C1007: {type: class, label: Concept}
C1008: {type: class, label: Object}
C1009: {type: class, label: Event}
C1010: {type: class, label: Place}
P2001: {label: is realized through, domain: C1001, range: C1002}
P2002: {label: is realization of, domain: C1002, range: C1001}
P2003: {label: is embodied in, domain: C1002, range: C1003}
P2004: {label: is embodiment of, domain: C1003, range: C1002}
P2005: {label: is exemplified by, domain: C1003, range: C1004}
P2006: {label: is exemplar of, domain: C1004, range: C1003}
P2007: {label: is created by (corporate body), domain: C1001, range: C1006}
P2008: {label: is creator (corporate body) of, domain: C1006, range: C1001}
P2009: {label: is created by (person), domain: C1001, range: C1005}
P2010: {label: is creator (person) of, domain: C1005, range: C1001}
P2011: {label: is realized by (corporate body), domain: C1002, range: C1006}
P2012: {label: is realizer (corporate body) of, domain: C1006, range: C1002}
P2013: {label: is realized by (person), domain: C1002, range: C1005}
P2014: {label: is realizer (person) of, domain: C1005, range: C1002}
P2015: {label: is produced by (corporate body), domain: C1003, range: C1006}
P2016: {label: is producer (corporate body) of, domain: C1006, range: C1003}
P2017: {label: is produced by (person), domain: C1003, range: C1005}
P2018: {label: is producer (person) of, domain: C1005, range: C1003}
P2019: {label: is owned by (corporate body), domain: C1004, range: C1006}
P2020: {label: is owner (corporate body) of, domain: C1006, range: C1004}
P2021: {label: is owned by (person), domain: C1004, range: C1005}
P2022: {label: is owner (person) of, domain: C1005, range: C1004}
P2023: {label: has as subject (concept), domain: C1001, range: C1007}
P2024: {label: is subject (concept) of, domain: C1007, range: C1001}
P2025: {label: has as subject (object), domain: C1001, range: C1008}
P2026: {label: is subject (object) of, domain: C1008, range: C1001}
P2027: {label: has as subject (event), domain: C1001, range: C1009}
P2028: {label: is subject (event) of, domain: C1009, range: C1001}
P2029: {label: has as subject (place), domain: C1001, range: C1010}
P2030: {label: is subject (place) of, domain: C1010, range: C1001}
P2031: {label: has as subject (corporate body), domain: C1001, range: C1006}
P2032: {label: is subject (corporate body) of, domain: C1006, range: C1001}
P2033: {label: has as subject (person), domain: C1001, range: C1005}
P2034: {label: is subject (person) of, domain: C1005, range: C1001}
P2035: {label: has as subject (work), domain: C1001, range: C1001}
P2036: {label: is subject (work) of, domain: C1001, range: C1001}
P2037: {label: has as subject (expression), domain: C1001, range: C1002}
P2038: {label: is subject (expression) of, domain: C1002, range: C1001}
P2039: {label: has as subject (manifestation), domain: C1001, range: C1003}
P2040: {label: is subject (manifestation) of, domain: C1003, range: C1001}
P2041: {label: has as subject (item), domain: C1001, range: C1004}
P2042: {label: is subject (item) of, domain: C1004, range: C1001}
P2043: {label: has a successor (work) (from work), domain: C1001, range: C1001}
P2044: {label: is a successor (work) to (work), domain: C1001, range: C1001}
P2045: {label: has a supplement (work) (from work), domain: C1001, range: C1001}
P2046: {label: supplements (work) (from work), domain: C1001, range: C1001}
P2047: {label: has a complement (work) (from work), domain: C1001, range: C1001}
P2048: {label: complements (work) (from work), domain: C1001, range: C1001}
P2049: {label: has a summary (work) (from work), domain: C1001, range: C1001}
P2050: {label: is a summary (work) of (work), domain: C1001, range: C1001}
P2051: {label: has an adaptation (work) (from work), domain: C1001, range: C1001}
P2052: {label: is an adaptation (work) of (work), domain: C1001, range: C1001}
P2053: {label: has a transformation (work) (from work), domain: C1001, range: C1001}
P2054: {label: is a transformation (work) of (work), domain: C1001, range: C1001}
P2055: {label: has an imitation (work) (from work), domain: C1001, range: C1001}
P2056: {label: is an imitation (work) of (work), domain: C1001, range: C1001}
P2057: {label: has part (work), domain: C1001, range: C1001}
P2058: {label: is part (work) of, domain: C1001, range: C1001}
P2059: {label: has an abridgement (expression), domain: C1002, range: C1002}
P2060: {label: is an abridgement (expression) of, domain: C1002, range: C1002}
P2061: {label: has a revision (expression), domain: C1002, range: C1002}
P2062: {label: is a revision (expression) of, domain: C1002, range: C1002}
P2063: {label: has a translation (expression), domain: C1002, range: C1002}
P2064: {label: is a translation (expression) of, domain: C1002, range: C1002}
P2065: {label: has an arrangement (expression), domain: C1002, range: C1002}
P2066: {label: is an arrangement (expression) of, domain: C1002, range: C1002}
P2067: {label: has a successor (expression) (from expression), domain: C1002, range: C1002}
P2068: {label: is a successor (expression) to (expression), domain: C1002, range: C1002}
P2069: {label: has a complement (expression) (from expression), domain: C1002, range: C1002}
P2070: {label: complements (expression) (from expression), domain: C1002, range: C1002}
P2071: {label: has a summary (expression) (from expression), domain: C1002, range: C1002}
P2072: {label: is a summary (expression) of (expression), domain: C1002, range: C1002}
P2073: {label: has an adaptation (expression) (from expression), domain: C1002, range: C1002}
P2074: {label: is an adaptation (expression) of (expression), domain: C1002, range: C1002}
P2075: {label: has a transformation (expression) (from expression), domain: C1002, range: C1002}
P2076: {label: is a transformation (expression) of (expression), domain: C1002, range: C1002}
P2077: {label: has an imitation (expression) (from expression), domain: C1002, range: C1002}
P2078: {label: is an imitation (expression) of (expression), domain: C1002, range: C1002}
P2079: {label: has part (expression), domain: C1002, range: C1002}
P2080: {label: is part (expression) of, domain: C1002, range: C1002}
P2081: {label: has a reproduction (manifestation) (from manifestation), domain: C1003, range: C1003}
P2082: {label: is a reproduction (manifestation) of (manifestation), domain: C1003, range: C1003}
P2083: {label: has an alternate, domain: C1003, range: C1003}
P2085: {label: has part (manifestation), domain: C1003, range: C1003}
P2086: {label: is part (manifestation) of, domain: C1003, range: C1003}
P2087: {label: has a reconfiguration, domain: C1004, range: C1004}
P2088: {label: is a reconfiguration of, domain: C1004, range: C1004}
P2089: {label: has a reproduction (item) (from item), domain: C1004, range: C1004}
P2090: {label: is a reproduction (item) of (item), domain: C1004, range: C1004}
P2091: {label: has part (item), domain: C1004, range: C1004}
P2092: {label: is part (item) of, domain: C1004, range: C1004}
P2093: {label: has a reproduction (manifestation) (from item), domain: C1004, range: C1003}
P2094: {label: is a reproduction (manifestation) of (item), domain: C1003, range: C1004}
P2095: {label: has a successor (work) (from expression), domain: C1002, range: C1001}
P2096: {label: is a successor (work) to (expression), domain: C1001, range: C1002}
P2097: {label: has a supplement (work) (from expression), domain: C1002, range: C1001}
P2098: {label: supplements (expression) (from work), domain: C1001, range: C1002}
P2099: {label: has a complement (work) (from expression), domain: C1002, range: C1001}
P2100: {label: complements (work) (from expression), domain: C1001, range: C1002}
P2101: {label: has a summary (work) (from expression), domain: C1002, range: C1001}
P2102: {label: is a summary (work) of (expression), domain: C1001, range: C1002}
P2103: {label: has an adaptation (work) (from expression), domain: C1002, range: C1001}
P2104: {label: is an adaptation (work) of (expression), domain: C1001, range: C1002}
P2105: {label: has a transformation (work) (from expression), domain: C1002, range: C1001}
P2106: {label: is a transformation (work) of (expression), domain: C1001, range: C1002}
P2107: {label: has an imitation (work) (from expression), domain: C1002, range: C1001}
P2108: {label: is an imitation (work) of (expression), domain: C1001, range: C1002}
P2109: {label: has a supplement (expression) (from expression), domain: C1002, range: C1002}
P2110: {label: supplements (expression) (from expression), domain: C1002, range: C1002}
P3001: {label: has title of the work, domain: C1001}
P3002: {label: has form of work, domain: C1001}
P3003: {label: has date of the work, domain: C1001}
P3004: {label: has other distinguishing characteristic of work, domain: C1001}
P3005: {label: has intended termination, domain: C1001}
P3006: {label: has intended audience, domain: C1001}
P3007: {label: has context for the work, domain: C1001}
P3008: {label: has title of the expression, domain: C1002}
P3009: {label: has form of expression, domain: C1002}
P3010: {label: has date of expression, domain: C1002}
P3011: {label: has language of expression, domain: C1002}
P3012: {label: has other distinguishing characteristic of expression, domain: C1002}
P3013: {label: has extensibility of expression, domain: C1002}
P3014: {label: has revisability of expression, domain: C1002}
P3015: {label: has extent of the expression, domain: C1002}
P3016: {label: has summarization of content, domain: C1002}
P3017: {label: has context for the expression, domain: C1002}
P3018: {label: has critical response to the expression, domain: C1002}
P3019: {label: has use restrictions on the expression, domain: C1002}
P3020: {label: has title of the manifestation, domain: C1003}
P3021: {label: has statement of responsibility, domain: C1003}
P3022: {label: has series statement, domain: C1003}
P3023: {label: has form of carrier, domain: C1003}
P3024: {label: has extent of the carrier, domain: C1003}
P3025: {label: has physical medium, domain: C1003}
P3026: {label: has capture mode, domain: C1003}
P3027: {label: has dimensions of the carrier, domain: C1003}
P3028: {label: has manifestation identifier, domain: C1003}
P3029: {label: has terms of availability, domain: C1003}
P3030: {label: has access restrictions on the manifestation, domain: C1003}
P3031: {label: has item identifier, domain: C1004}
P3032: {label: has fingerprint, domain: C1004}
P3033: {label: has provenance of the item, domain: C1004}
P3034: {label: has exhibition history, domain: C1004}
P3035: {label: has condition of the item, domain: C1004}
P3036: {label: has treatment history, domain: C1004}
P3037: {label: has scheduled treatment, domain: C1004}
P3038: {label: has access restrictions on the item, domain: C1004}
P3039: {label: has name of person, domain: C1005}
P3040: {label: has dates of person, domain: C1005}
P3041: {label: has title of person, domain: C1005}
P3042: {label: has other designation associated with the person, domain: C1005}
P3043: {label: has name of the corporate body, domain: C1006}
P3044: {label: has number associated with the corporate body, domain: C1006}
P3045: {label: has place associated with the corporate body, domain: C1006}
P3046: {label: has date associated with the corporate body, domain: C1006}
P3047: {label: has other designation associated with the corporate body, domain: C1006}
P3048: {label: has term for the concept, domain: C1007}
P3049: {label: has term for the object, domain: C1008}
P3050: {label: has term for the event, domain: C1009}
P3051: {label: has term for the place, domain: C1010}
P3052: {label: has marks or inscriptions, domain: C1004}
P3053: {label: has source for acquisition or access authorization, domain: C1003}
P3054: {label: has fabricator or manufacturer, domain: C1003}
P3055: {label: has date of publication or distribution, domain: C1003}
P3056: {label: has publisher or distributor, domain: C1003}
P3057: {label: has place of publication or distribution, domain: C1003}
P3058: {label: has edition or issue designation, domain: C1003}
P3059: {label: has medium of performance (musical work), domain: C1001}
P3060: {label: has numeric designation (musical work), domain: C1001}
P3061: {label: has key (musical work), domain: C1001}
P3062: {label: has coordinates (cartographic work), domain: C1001}
P3063: {label: has equinox (cartographic work), domain: C1001}
P3064: {label: has sequencing pattern (serial), domain: C1002}
P3065: {label: has expected regularity of issue (serial), domain: C1002}
P3066: {label: has expected frequency of issue (serial), domain: C1002}
P3067: {label: has type of score (musical notation), domain: C1002}
P3068: {label: has medium of performance (musical notation or recorded sound), domain: C1002}
P3070: {label: has recording technique (remote sensing image), domain: C1002}
P3071: {label: has special characteristic (remote sensing image), domain: C1002}
P3072: {label: has technique (graphic or projected image), domain: C1002}
P3074: {label: has typeface (printed book), domain: C1003}
P3075: {label: has type size (printed book), domain: C1003}
P3076: {label: has foliation (hand-printed book), domain: C1003}
P3077: {label: has collation (hand-printed book), domain: C1003}
P3078: {label: has publication status (serial), domain: C1003}
P3079: {label: has numbering (serial), domain: C1003}
P3080: {label: has playing speed (sound recording), domain: C1003}
P3081: {label: has groove width, domain: C1003}
P3082: {label: has kind of cutting (sound recording), domain: C1003}
P3083: {label: has tape configuration (sound recording), domain: C1003}
P3084: {label: has kind of sound (sound recording), domain: C1003}
P3085: {label: has special reproduction characteristic (sound recording), domain: C1003}
P3086: {label: has colour (image), domain: C1003}
P3087: {label: has reduction ratio (microform), domain: C1003}
P3088: {label: has polarity (microform or visual projection), domain: C1003}
P3089: {label: has generation (microform or visual projection), domain: C1003}
P3090: {label: has presentation format (visual projection), domain: C1003}
P3093: {label: has system requirements (electronic resource), domain: C1003}
P3094: {label: has file characteristics (electronic resource), domain: C1003}
P3095: {label: has mode of access (remote electronic resource), domain: C1003}
P3096: {label: has access address (remote electronic resource), domain: C1003}
P3097: {label: has scale (cartographic image or object), domain: C1002}
P3098: {label: has projection (cartographic image or object), domain: C1002}
P3099: {label: has presentation technique (cartographic image or object), domain: C1002}
P3100: {label: has representation of relief (cartographic image or object), domain: C1002}
P3101: {label: "has geodetic, grid and vertical measurement (cartographic image or object)", domain: C1002}
