"""`translate stamp`: giving translations that have no fingerprint that of today's source text."""

from __future__ import annotations

from pathlib import Path

from termpress.formats.atomic import locked
from termpress.model.registry import FOLDER
from termpress.model.terms import fingerprint
from termpress.translation.coverage import units_of
from termpress.translation.file_update import FileUpdate, as_mapping
from termpress.translation.files import existing_files, open_vocabulary
from termpress.translation.sheet_changes import Revision
from termpress.translation.source_file import SourceFile


def stamp_translations(root: Path, prefix: str) -> dict[str, int]:
    """Stamp a vocabulary's language files, and give the number of new fingerprints in each."""
    with locked(root / FOLDER):
        registry, vocabulary = open_vocabulary(root, prefix)
        units = [unit for entry in vocabulary.entries for unit in units_of(entry) if unit.source]
        counts: dict[str, int] = {}
        contents = {}
        for language, name in existing_files(registry, vocabulary).items():
            file = SourceFile(root, name)
            update = FileUpdate(as_mapping(file.tree), vocabulary, language, [])
            for unit in units:
                texts = [s for s in unit.term.values(unit.field) if s.location and s.location.file == name]
                if texts and not any(statement.fingerprint for statement in texts):
                    added = update.add(Revision(unit, fingerprint(unit.source), unit.term.location))
                    counts[name] = counts.get(name, 0) + added
            file.tree = update.tree()
            if file.is_changed:
                contents[file] = file.new_bytes()
        for file, data in contents.items():
            file.write(data)
    return {name: count for name, count in counts.items() if count}
