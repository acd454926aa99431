"""The released commands, options, output paths and API names are all still there. More may be added."""

import click
import pytest

import termpress
from termpress.cli import main
from tests.released.samples import FORMAT_1

# A name in capitals is an argument. An option with "=" takes a value, whose choices may follow.
COMMANDS = {
    "": "-C= --version",
    "init": "DIR --isbd",
    "check": "--strict --format=text,json,github",
    "build": "--out= --strict",
    "serve": "--port=",
    "mirror": "PREFIX --from= --check --allow-removals --timeout=",
    "import": "SOURCE --prefix= --mirror --reference --namespace= --kind=elements,concepts --language= "
    "--title= --base= --from= --column= --define= --id-prefix= --encoding=",
    "translate status": "PREFIX LANG --format=text,json",
    "translate export": "PREFIX LANG FILE",
    "translate import": "PREFIX LANG FILE --encoding=",
    "diff": "REV --format=text,markdown,json",
    "release": "VERSION",
    "validate": "DATA --profile= --strict --lang= --format=text,json,github",
    "display": "DATA --lang= --format=areas,paragraph,json",
    "map": "DATA --to= --keep --strict",
}


@pytest.mark.parametrize("words", COMMANDS, ids=lambda words: words or "termpress")
def test_a_command_takes_the_released_arguments_and_options(words):
    command = main
    for word in words.split():
        command = command.get_command(click.Context(command), word)
    options = {name: p for p in command.params if isinstance(p, click.Option) for name in p.opts}
    arguments = [p for p in command.params if isinstance(p, click.Argument)]
    released = COMMANDS[words].split()

    count = sum(not word.startswith("-") for word in released)
    assert len(arguments) >= count
    assert [p.name for p in arguments[count:] if p.required] == []
    taken = {}
    for name, takes_value, choices in (word.partition("=") for word in released if word.startswith("-")):
        taken[name] = option = options[name]
        assert option.is_flag != bool(takes_value), name
        assert [c for c in choices.split(",") if c and c not in option.type.choices] == []
    assert [name for name, option in options.items() if option.required and name not in taken] == []


def test_a_build_writes_every_released_path(sample_site):
    paths = (FORMAT_1 / "output-paths.txt").read_text("utf-8").splitlines()
    assert len(paths) == 301
    assert [path for path in paths if not (sample_site.public / path).is_file()] == []


def test_the_released_names_are_public():
    assert {"InputError", "Problem", "Registry", "Term", "Vocabulary", "load"} <= set(termpress.__all__)


def test_the_released_attributes_give_what_they_gave(sample):
    registry = termpress.load(sample.root)
    assert isinstance(registry, termpress.Registry)
    assert set(registry.vocabularies) == {"clay", "fire", "glaze", "goods", "pot", "potu"}
    assert set(registry.languages) == {"de", "en", "fr"}

    pots = registry["pot"]
    assert isinstance(pots, termpress.Vocabulary)
    assert (pots.prefix, pots.namespace) == ("pot", "https://example.org/ns/pots/")
    assert (pots.title(), tuple(pots.languages)) == ("Pot elements", ("en", "fr"))
    assert len(registry["clay"].graph()) > 0

    term = registry.term("pot:name")
    assert isinstance(term, termpress.Term)
    assert term == pots.terms["name"] == registry.term("https://example.org/ns/pots/name")
    assert (term.iri, term.id, term.curie) == ("https://example.org/ns/pots/name", "name", "pot:name")
    assert (term.kind, term.deprecated, pots.terms["title"].deprecated) == ("property", False, True)
    assert (term.label("fr").text, term.label("de").language) == ("a pour nom", "en")


def test_an_error_lists_problems_with_the_released_attributes(sample):
    sample.write("registry/pots/terms/more.yaml", "lid:\n  label: has lid\n  domain: Pott\n")
    with pytest.raises(termpress.InputError) as failure:
        termpress.load(sample.root)
    (problem,) = failure.value.problems
    assert isinstance(problem, termpress.Problem)
    assert (problem.file, problem.line, problem.severity) == ("registry/pots/terms/more.yaml", 3, "error")
    assert problem.code
    assert "Pott" in problem.message
    assert "Did you mean" in problem.fix
