"""Copies of upstream's files. Nothing else in the package touches the network."""
