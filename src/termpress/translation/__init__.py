"""The translator's tools: coverage, the spreadsheet round trip, and proposals on the forge."""
