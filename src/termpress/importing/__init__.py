"""Somebody else's RDF or spreadsheet, made into a vocabulary of the registry with nothing lost."""
