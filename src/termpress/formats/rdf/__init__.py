"""RDF in and out. Oxigraph does the parsing and writing, for its speed and its exact literals."""
