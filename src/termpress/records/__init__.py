"""Users' RDF records: punctuated display, validation, application profiles, and conversion by mappings."""
