<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
		xmlns:dc="http://purl.org/dc/elements/1.1/"
		xmlns:dct="http://purl.org/dc/terms/"
		xmlns:vann="http://purl.org/vocab/vann/"
		xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
		xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
		xmlns:owl="http://www.w3.org/2002/07/owl#"
		xmlns:skos="http://www.w3.org/2004/02/skos/core#"
		xmlns:foaf="http://xmlns.com/foaf/0.1/"
		xmlns:fire="https://example.org/ns/firing/">
	<owl:Ontology rdf:about="https://example.org/ns/firing/">
		<dc:title xml:lang="en">Firing elements</dc:title>
		<rdfs:comment xml:lang="en">Upstream&apos;s text is included, less any errata.</rdfs:comment>
		<dct:source rdf:resource="https://example.org/docs/"/>
		<vann:preferredNamespacePrefix>fire</vann:preferredNamespacePrefix>
		<vann:preferredNamespaceUri>https://example.org/ns/firing/</vann:preferredNamespaceUri>
		<owl:versionInfo>1.0</owl:versionInfo>
	</owl:Ontology>
	<rdf:Property rdf:about="https://example.org/ns/firing/fuel">
		<rdfs:label xml:lang="en">has fuel</rdfs:label>
		<skos:definition xml:lang="en">What is burnt in a firing.</skos:definition>
		<foaf:page rdf:resource="https://example.org/docs/fuel.html"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/firing/"/>
	</rdf:Property>
	<rdf:Property rdf:about="https://example.org/ns/firing/heat">
		<rdfs:label xml:lang="en">has heat</rdfs:label>
		<skos:definition xml:lang="en">The highest temperature of a firing.</skos:definition>
		<rdfs:range rdf:resource="http://www.w3.org/2000/01/rdf-schema#Literal"/>
		<foaf:page rdf:resource="https://example.org/docs/heat.html"/>
		<rdfs:isDefinedBy rdf:resource="https://example.org/ns/firing/"/>
	</rdf:Property>
</rdf:RDF>
