<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
		xmlns:dc="http://purl.org/dc/elements/1.1/"
		xmlns:dct="http://purl.org/dc/terms/"
		xmlns:vann="http://purl.org/vocab/vann/"
		xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
		xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
		xmlns:owl="http://www.w3.org/2002/07/owl#"
		xmlns:skos="http://www.w3.org/2004/02/skos/core#"
		xmlns:glaze="https://example.org/ns/glazes/">
	<skos:ConceptScheme rdf:about="https://example.org/ns/glazes">
		<dc:title xml:lang="en">Glazes</dc:title>
		<rdfs:comment xml:lang="en">Upstream&apos;s text is included, less any errata.</rdfs:comment>
		<dct:source rdf:resource="https://example.org/files/glazes.ttl"/>
		<vann:preferredNamespacePrefix>glaze</vann:preferredNamespacePrefix>
		<vann:preferredNamespaceUri>https://example.org/ns/glazes/</vann:preferredNamespaceUri>
		<owl:versionInfo>1.0</owl:versionInfo>
	</skos:ConceptScheme>
	<skos:Concept rdf:about="https://example.org/ns/glazes/g1">
		<skos:prefLabel xml:lang="en">ash glaze</skos:prefLabel>
		<skos:prefLabel xml:lang="de">Ascheglasur</skos:prefLabel>
		<skos:definition xml:lang="en">A glaze fluxed with the ash of plants.</skos:definition>
		<skos:definition xml:lang="de">Eine Glasur aus Pflanzenasche.</skos:definition>
	</skos:Concept>
	<skos:Concept rdf:about="https://example.org/ns/glazes/g2">
		<skos:prefLabel xml:lang="en">salt glaze</skos:prefLabel>
	</skos:Concept>
	<skos:Concept rdf:about="https://example.org/ns/glazes/g3">
		<skos:prefLabel xml:lang="en">straw ash glaze</skos:prefLabel>
		<skos:broader rdf:resource="https://example.org/ns/glazes/g1"/>
	</skos:Concept>
</rdf:RDF>
