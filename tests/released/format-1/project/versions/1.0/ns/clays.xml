<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
		xmlns:dc="http://purl.org/dc/elements/1.1/"
		xmlns:vann="http://purl.org/vocab/vann/"
		xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
		xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
		xmlns:owl="http://www.w3.org/2002/07/owl#"
		xmlns:skos="http://www.w3.org/2004/02/skos/core#"
		xmlns:clay="https://example.org/ns/clays#">
	<skos:ConceptScheme rdf:about="https://example.org/ns/clays">
		<dc:title xml:lang="en">Clays</dc:title>
		<rdfs:comment xml:lang="en">Upstream&apos;s text is included, less any errata.</rdfs:comment>
		<vann:preferredNamespacePrefix>clay</vann:preferredNamespacePrefix>
		<vann:preferredNamespaceUri>https://example.org/ns/clays#</vann:preferredNamespaceUri>
		<owl:versionInfo>1.0</owl:versionInfo>
	</skos:ConceptScheme>
	<skos:Concept rdf:about="https://example.org/ns/clays#kaolin">
		<skos:prefLabel xml:lang="en">kaolin</skos:prefLabel>
		<skos:notation>010</skos:notation>
	</skos:Concept>
</rdf:RDF>
