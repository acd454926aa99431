format: 1
title: Example registry
description: Two small vocabularies to replace with your own.
language: en

# With this, each term's page links to the file in which it is translated.
# repo_url: https://github.com/OWNER/NAME

# For namespaces outside the registry. rdf, rdfs, owl, skos, xsd, dc, dct and foaf are built in.
prefixes:
  schema: https://schema.org/
