"""Application profiles as SHACL and as DCTAP, and records held against them."""
