import click
import pytest
from click.testing import CliRunner

from termpress.cli.language_option import language_tag


@click.command()
@click.argument("target", callback=language_tag)
@click.option("--source", callback=language_tag, default="")
def command(target, source):
    click.echo(repr((target, source)))


def test_a_tag_arrives_in_its_conventional_case_and_an_option_may_be_left_out():
    assert CliRunner().invoke(command, ["PT-br"]).output == "('pt-BR', '')\n"


@pytest.mark.parametrize(
    ("text", "advice"), [("French", "Did you mean fr?"), ("pt_BR", "Did you mean pt-BR?"), ("", "Use a code")]
)
def test_what_is_no_tag_is_a_wrong_call_with_advice(text, advice):
    result = CliRunner().invoke(command, [text])
    assert result.exit_code == 2
    assert f'"{text}" is not a language tag. {advice}' in result.output
