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
		xmlns:foaf="http://xmlns.com/foaf/0.1/"
		xmlns:pot="https://example.org/ns/pots/"
		xmlns:potu="https://example.org/ns/pots/unc/">
	<owl:Ontology rdf:about="https://example.org/ns/pots/">
		<dc:title xml:lang="en">Pot elements</dc:title>
		<dc:title xml:lang="fr">Éléments de poterie</dc:title>
		<rdfs:comment xml:lang="en">Elements that describe a pot.</rdfs:comment>
		<rdfs:comment xml:lang="en">All text is this registry&apos;s own; there is no upstream.</rdfs:comment>
		<dc:publisher>Example Pottery</dc:publisher>
		<dct:license rdf:resource="https://creativecommons.org/publicdomain/zero/1.0/"/>
		<vann:preferredNamespacePrefix>pot</vann:preferredNamespacePrefix>
		<vann:preferredNamespaceUri>https://example.org/ns/pots/</vann:preferredNamespaceUri>
		<owl:versionInfo>1.1</owl:versionInfo>
	</owl:Ontology>
	<owl:Class rdf:about="https://example.org/ns/pots/NameStatement">
		<rdfs:label xml:lang="en">Name statement</rdfs:label>
		<rdfs:subClassOf rdf:resource="http://www.w3.org/2000/01/rdf-schema#Datatype"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
	</owl:Class>
	<owl:Class rdf:about="https://example.org/ns/pots/Pot">
		<rdfs:label xml:lang="en">Pot</rdfs:label>
		<rdfs:label xml:lang="fr">Poterie</rdfs:label>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
	</owl:Class>
	<rdf:Property rdf:about="https://example.org/ns/pots/glaze">
		<rdfs:label xml:lang="en">has glaze</rdfs:label>
		<rdfs:domain rdf:resource="https://example.org/ns/pots/Pot"/>
		<rdfs:subPropertyOf rdf:resource="https://example.org/ns/pots/unc/glaze"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
		<reg:hasUnconstrained rdf:resource="https://example.org/ns/pots/unc/glaze"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/name">
		<rdfs:label xml:lang="en">has name</rdfs:label>
		<rdfs:label xml:lang="fr">a pour nom</rdfs:label>
		<skos:definition xml:lang="en">Relates a pot to what it is called.</skos:definition>
		<rdfs:domain rdf:resource="https://example.org/ns/pots/Pot"/>
		<rdfs:subPropertyOf rdf:resource="https://example.org/ns/pots/unc/name"/>
		<reg:lexicalAlias rdf:resource="https://example.org/ns/pots/hasName.en"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
		<reg:hasUnconstrained rdf:resource="https://example.org/ns/pots/unc/name"/>
		<dct:issued rdf:datatype="http://www.w3.org/2001/XMLSchema#date">2026-01-31</dct:issued>
		<dct:source rdf:nodeID="a1"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/nameStatement">
		<rdfs:label xml:lang="en">has name statement</rdfs:label>
		<rdfs:domain rdf:resource="https://example.org/ns/pots/Pot"/>
		<rdfs:range rdf:resource="https://example.org/ns/pots/NameStatement"/>
		<rdfs:subPropertyOf rdf:resource="https://example.org/ns/pots/unc/nameStatement"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
		<reg:hasUnconstrained rdf:resource="https://example.org/ns/pots/unc/nameStatement"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/potter">
		<rdfs:label xml:lang="en">has potter</rdfs:label>
		<skos:altLabel xml:lang="en">has maker</skos:altLabel>
		<skos:altLabel xml:lang="en">has thrower</skos:altLabel>
		<rdfs:domain rdf:resource="https://example.org/ns/pots/Pot"/>
		<rdfs:subPropertyOf rdf:resource="https://example.org/ns/pots/unc/potter"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
		<reg:hasUnconstrained rdf:resource="https://example.org/ns/pots/unc/potter"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/pots/title">
		<rdfs:label xml:lang="en">has title</rdfs:label>
		<rdfs:subPropertyOf rdf:resource="https://example.org/ns/pots/unc/title"/>
		<dct:isReplacedBy rdf:resource="https://example.org/ns/pots/name"/>
		<reg:status rdf:resource="http://metadataregistry.org/uri/RegStatus/1008"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/pots/"/>
		<reg:hasUnconstrained rdf:resource="https://example.org/ns/pots/unc/title"/>
		<owl:deprecated rdf:datatype="http://www.w3.org/2001/XMLSchema#boolean">true</owl:deprecated>
	</rdf:Property>
	<rdf:Description rdf:nodeID="a1">
		<rdfs:label xml:lang="de">Werkbuch</rdfs:label>
	</rdf:Description>
	<rdf:Description rdf:about="https://example.org/people/workshop">
		<foaf:name>The workshop</foaf:name>
	</rdf:Description>
</rdf:RDF>
