"""The published graph is upstream, minus errata, plus local statements, plus what follows from them."""
