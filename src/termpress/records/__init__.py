"""The registry put to use on somebody's records: reading, display, validation and rewriting."""
