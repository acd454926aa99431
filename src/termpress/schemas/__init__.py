"""A JSON Schema for each kind of source file, so that editors complete and check the YAML."""
