"""The rules that make IRIs resolve, written once and applied by nginx, Apache and `termpress serve`.

`routes` says which paths stand for what. `decision` turns that into `steps`, the little that all three
servers can do: match a regular expression, test for a file, set a variable.
"""
