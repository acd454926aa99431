"""The rules that make IRIs resolve, written once and applied by nginx, Apache and `termpress serve`.

`routes` says which paths stand for which vocabularies and terms. `decision` turns that into `steps`, the
little that all three servers can do: match a regular expression, test for a file, set a variable.
`nginx` and `apache` write those steps in each server's syntax. `w3id` has steps of its own, for a redirect
service that cannot see the site's files.
"""
