"""What a registry is: immutable values, with no I/O."""
