"""Mirror, check and publish vocabularies. The names in `__all__` are the public Python API.

`load` gives a `Registry`, which maps prefixes to each `Vocabulary`, which maps identifiers to each `Term`.
Sources with errors raise `InputError`, which holds a `Problem` for each.

>>> termpress.__version__
'0...'
"""

from __future__ import annotations

import os

from termpress.model.registry import Registry
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Problem

__all__ = ["InputError", "Problem", "Registry", "Term", "Vocabulary", "__version__", "load"]

__version__ = "0.1.0"


def load(path: str | os.PathLike[str] = ".") -> Registry:
    """Read and check the project at `path` (or its `registry/` folder), with whatever is mirrored.

    Raises `InputError`, which lists every problem, if the sources have an error.

    >>> termpress.load(".")["isbd"]["P1004"].label().text
    'has title proper'
    """
    # Imported here so that `termpress --help` loads no parser.
    from termpress.loader import find_root, load_valid

    return load_valid(find_root(path))
