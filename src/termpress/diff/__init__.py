"""What changed in meaning between two states of a registry, and the freezing of versions."""
