"""Mirror, check and publish vocabularies. The names in `__all__` are the public Python API."""

from __future__ import annotations

import os

from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Problem

__all__ = ["InputError", "Problem", "Registry", "Term", "Vocabulary", "load"]


def load(path: str | os.PathLike[str] = ".") -> Registry:
    """Read and check the project at `path` (or its `registry/` folder), with whatever is mirrored.

    Raises `InputError`, which lists every problem, if the sources have an error.
    """
    # Imported here so that `termpress --help` loads no parser.
    from termpress.loader import find_root, load_valid

    return load_valid(find_root(path))
