"""The terms of the standard vocabularies whose lists are closed, so that any other name in them is a slip."""

from __future__ import annotations

from termpress.model.namespaces import DC, DCT, FOAF, OWL, RDF, RDFS, SKOS, SKOS_XL, VANN, XSD

_NAMES = {
    RDF: """
        Alt Bag CompoundLiteral HTML JSON List PlainLiteral Property Seq Statement XMLLiteral dirLangString
        direction first langRange langString language nil object predicate reifies rest subject type value
    """,
    RDFS: """
        Class Container ContainerMembershipProperty Datatype Literal Proposition Resource comment domain
        isDefinedBy label member range seeAlso subClassOf subPropertyOf
    """,
    OWL: """
        AllDifferent AllDisjointClasses AllDisjointProperties Annotation AnnotationProperty
        AsymmetricProperty Axiom Class DataRange DatatypeProperty DeprecatedClass DeprecatedProperty
        FunctionalProperty InverseFunctionalProperty IrreflexiveProperty NamedIndividual
        NegativePropertyAssertion Nothing ObjectProperty Ontology OntologyProperty ReflexiveProperty
        Restriction SymmetricProperty Thing TransitiveProperty allValuesFrom annotatedProperty
        annotatedSource annotatedTarget assertionProperty backwardCompatibleWith bottomDataProperty
        bottomObjectProperty cardinality complementOf datatypeComplementOf deprecated differentFrom
        disjointUnionOf disjointWith distinctMembers equivalentClass equivalentProperty hasKey hasSelf
        hasValue imports incompatibleWith intersectionOf inverseOf maxCardinality maxQualifiedCardinality
        members minCardinality minQualifiedCardinality onClass onDataRange onDatatype onProperties
        onProperty oneOf priorVersion propertyChainAxiom propertyDisjointWith qualifiedCardinality rational
        real sameAs someValuesFrom sourceIndividual targetIndividual targetValue topDataProperty
        topObjectProperty unionOf versionIRI versionInfo withRestrictions
    """,
    SKOS: """
        Collection Concept ConceptScheme OrderedCollection altLabel broadMatch broader broaderTransitive
        changeNote closeMatch definition editorialNote exactMatch example hasTopConcept hiddenLabel
        historyNote inScheme mappingRelation member memberList narrowMatch narrower narrowerTransitive
        notation note prefLabel related relatedMatch scopeNote semanticRelation topConceptOf
    """,
    XSD: """
        ENTITIES ENTITY ID IDREF IDREFS NCName NMTOKEN NMTOKENS NOTATION Name QName anyAtomicType
        anySimpleType anyType anyURI assertions base64Binary boolean byte date dateTime dateTimeStamp
        dayTimeDuration decimal double duration enumeration explicitTimezone float fractionDigits gDay
        gMonth gMonthDay gYear gYearMonth hexBinary int integer language length long maxExclusive
        maxInclusive maxLength minExclusive minInclusive minLength negativeInteger nonNegativeInteger
        nonPositiveInteger normalizedString pattern positiveInteger short string time token totalDigits
        unsignedByte unsignedInt unsignedLong unsignedShort whiteSpace yearMonthDuration
    """,
    DC: """
        contributor coverage creator date description format identifier language publisher relation rights
        source subject title type
    """,
    VANN: """
        changes example preferredNamespacePrefix preferredNamespaceUri termGroup usageNote
    """,
    FOAF: """
        Agent Document Group Image LabelProperty OnlineAccount OnlineChatAccount OnlineEcommerceAccount
        OnlineGamingAccount Organization Person PersonalProfileDocument Project account accountName
        accountServiceHomepage age aimChatID based_near birthday currentProject depiction depicts
        dnaChecksum familyName family_name firstName focus fundedBy geekcode gender givenName givenname
        holdsAccount homepage icqChatID img interest isPrimaryTopicOf jabberID knows lastName logo made
        maker mbox mbox_sha1sum member membershipClass msnChatID myersBriggs name nick openid page
        pastProject phone plan primaryTopic publications schoolHomepage sha1 skypeID status surname theme
        thumbnail tipjar title topic topic_interest weblog workInfoHomepage workplaceHomepage yahooChatID
    """,
    SKOS_XL: """
        Label altLabel hiddenLabel labelRelation literalForm prefLabel
    """,
    DCT: """
        Agent AgentClass BibliographicResource Box DCMIType DDC FileFormat Frequency IMT ISO3166 ISO639-2
        ISO639-3 Jurisdiction LCC LCSH LicenseDocument LinguisticSystem Location
        LocationPeriodOrJurisdiction MESH MediaType MediaTypeOrExtent MethodOfAccrual MethodOfInstruction
        NLM Period PeriodOfTime PhysicalMedium PhysicalResource Point Policy ProvenanceStatement RFC1766
        RFC3066 RFC4646 RFC5646 RightsStatement SizeOrDuration Standard TGN UDC URI W3CDTF abstract
        accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience available
        bibliographicCitation conformsTo contributor coverage created creator date dateAccepted
        dateCopyrighted dateSubmitted description educationLevel extent format hasFormat hasPart hasVersion
        identifier instructionalMethod isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy
        isVersionOf issued language license mediator medium modified provenance publisher references
        relation replaces requires rights rightsHolder source spatial subject tableOfContents temporal title
        type valid
    """,
}

STANDARD_TERMS = {namespace: tuple(names.split()) for namespace, names in _NAMES.items()}
"""The local names, by namespace."""
