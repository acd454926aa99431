"""`python -m termpress`."""

from termpress.cli import main

main(prog_name="termpress")
