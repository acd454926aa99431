"""Bytes in and out: RDF, YAML, CSV and XLSX, read within limits and written atomically."""
