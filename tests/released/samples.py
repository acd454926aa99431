from pathlib import Path

FORMAT_1 = Path(__file__).parent / "format-1"
