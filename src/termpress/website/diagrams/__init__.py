"""Inline SVG diagrams of a class and of an element set. These modules place boxes; a template draws them."""
