"""The MkDocs theme: templates, styles, scripts and the catalogues of the interface."""

from pathlib import Path

THEME = Path(__file__).resolve().parent
