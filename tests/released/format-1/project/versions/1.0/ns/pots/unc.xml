<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
		xmlns:reg="http://metadataregistry.org/uri/profile/regap/"
		xmlns:dc="http://purl.org/dc/elements/1.1/"
		xmlns:dct="http://purl.org/dc/terms/"
		xmlns:vann="http://purl.org/vocab/vann/"
		xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
		xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
		xmlns:xsd="http://www.w3.org/2001/XMLSchema#"
		xmlns:owl="http://www.w3.org/2002/07/owl#"
		xmlns:skos="http://www.w3.org/2004/02/skos/core#"
		xmlns:potu="https://example.org/ns/pots/unc/">
	<owl:Ontology rdf:about="https://example.org/ns/pots/unc/">
		<dc:title xml:lang="en">Unconstrained pot elements</dc:title>
		<dc:publisher>Example Pottery</dc:publisher>
		<dct:license rdf:resource="https://creativecommons.org/publicdomain/zero/1.0/"/>
		<rdfs:comment xml:lang="en">All text is this registry&apos;s own; there is no upstream.</rdfs:comment>
		<vann:preferredNamespacePrefix>potu</vann:preferredNamespacePrefix>
		<vann:preferredNamespaceUri>https://example.org/ns/pots/unc/</vann:preferredNamespaceUri>
		<owl:versionInfo>1.0</owl:versionInfo>
	</owl:Ontology>
	<rdf:Property rdf:about="https://example.org/ns/pots/unc/glaze">
		<rdfs:label xml:lang="en">has glaze</rdfs:label>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/unc/"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/unc/name">
		<rdfs:label xml:lang="en">has name</rdfs:label>
		<skos:definition xml:lang="en">Relates a pot to what it is called.</skos:definition>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/unc/"/>
		<dct:issued rdf:datatype="http://www.w3.org/2001/XMLSchema#date">2026-01-31</dct:issued>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/unc/nameStatement">
		<rdfs:label xml:lang="en">has name statement</rdfs:label>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/unc/"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/unc/potter">
		<rdfs:label xml:lang="en">has potter</rdfs:label>
		<skos:altLabel xml:lang="en">has maker</skos:altLabel>
		<skos:altLabel xml:lang="en">has thrower</skos:altLabel>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/unc/"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/unc/title">
		<rdfs:label xml:lang="en">has title</rdfs:label>
		<dct:isReplacedBy rdf:resource="https://example.org/ns/pots/unc/name"/>
		<reg:status rdf:resource="http://metadataregistry.org/uri/RegStatus/1008"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/unc/"/>
		<owl:deprecated rdf:datatype="http://www.w3.org/2001/XMLSchema#boolean">true</owl:deprecated>
	</rdf:Property>
</rdf:RDF>
