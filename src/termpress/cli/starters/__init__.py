"""The projects that `termpress init` writes."""
