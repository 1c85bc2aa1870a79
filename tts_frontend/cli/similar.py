"""`tts-frontend similar`."""

import json
from typing import TYPE_CHECKING

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.errors import FrontendError
from tts_frontend.textfiles import file_name, read_lines

if TYPE_CHECKING:
    from tts_frontend.search import Match, SoundIndex

_LANGUAGE = click.Choice(["ja", "zh", "ipa"])
_NAMED_ENTRIES = 3


@click.command("similar")
@click.argument("query", required=False)
@click.option("--in", "path", required=True, metavar="FILE",
              help="One entry a line, or a table of entries and readings.")  # fmt: skip
@click.option("--top", type=click.IntRange(min=1), default=10, show_default=True,
              help="The most matches for a query.")  # fmt: skip
@click.option("--format", "form", type=click.Choice(["tsv", "json"]), default="tsv",
              show_default=True)  # fmt: skip
@click.option("--pairs", is_flag=True, help="List the confusable pairs within FILE.")
@click.option("--max-distance", type=click.FloatRange(min=0),
              help="Leave out what is further away. With --pairs the default is 0.85.")  # fmt: skip
@click.option("--language", type=_LANGUAGE, default="ja", show_default=True,
              help="zh reads kanji as Mandarin; ipa takes Latin letters as IPA.")  # fmt: skip
@click.option("--query-language", type=_LANGUAGE, help="Where it differs from --language.")
@click.option("--weights", type=click.Choice(["tuned", "chart", "paper"]), default="tuned",
              show_default=True)  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="A user dictionary.")
@encoding_option
def command(
    query: str | None,
    path: str,
    top: int,
    form: str,
    pairs: bool,
    max_distance: float | None,
    language: str,
    query_language: str | None,
    weights: str,
    user_dict: str | None,
    encoding: str | None,
) -> None:
    """Find the entries that sound like QUERY, or like each line of standard input."""
    if pairs and query is not None:
        raise click.UsageError("give QUERY or --pairs, not both")
    if path == "-" and query is None and not pairs:
        raise click.UsageError("standard input cannot hold both the entries and the queries")
    index = _open_index(path, encoding, language, weights, user_dict)

    def search(text: str) -> "list[Match]":
        matches = index.search(text, top, language=query_language, max_distance=max_distance)
        if not matches and max_distance is None:
            click.echo(f"tts-frontend: nothing in {text[:40]!r} is spoken", err=True)
        return matches

    if pairs:
        _print_pairs(index, max_distance, form)
    elif query is not None:
        if output := _render(query, search(query), form, "\n"):
            print(output)
    else:
        for number, line in enumerate(read_lines("-"), 1):
            try:
                print(_render(line, search(line), form, "\t") if line.strip() else "", flush=True)
            except FrontendError as error:
                raise FrontendError(f"line {number}: {error}") from None


def _open_index(
    path: str, encoding: str | None, language: str, weights: str, user_dict: str | None
) -> "SoundIndex":
    from tts_frontend.search import SoundIndex, read_entries

    frontend = None
    if user_dict:
        from tts_frontend import Frontend

        frontend = Frontend(user_dict, preload=False)
    entries = read_entries(path, language, encoding)
    try:
        index = SoundIndex(entries, frontend, language=language, weights=weights)
    except FrontendError as error:
        raise FrontendError(f"{file_name(path)}: {error}") from None
    if not len(index):
        raise FrontendError(f"{file_name(path)} has no entry that is spoken")
    if index.silent:
        named = ", ".join(repr(text[:20]) for text in index.silent[:_NAMED_ENTRIES])
        count = len(index.silent)
        click.echo(f"tts-frontend: entries left out as silent: {count}, such as {named}", err=True)
    return index


def _render(query: str, matches: "list[Match]", form: str, separator: str) -> str:
    if form == "json":
        found = {"query": query, "matches": [match._asdict() for match in matches]}
        return json.dumps(found, ensure_ascii=False)
    return separator.join(f"{_cell(text)}\t{distance:.2f}" for text, distance in matches)


def _print_pairs(index: "SoundIndex", max_distance: float | None, form: str) -> None:
    for pair in index.pairs() if max_distance is None else index.pairs(max_distance):
        if form == "json":
            print(json.dumps(pair._asdict(), ensure_ascii=False))
        else:
            print(f"{_cell(pair.first)}\t{_cell(pair.second)}\t{pair.distance:.2f}")


def _cell(text: str) -> str:
    """A quoted cell of a CSV file may hold tabs and line ends."""
    return text.replace("\t", " ").replace("\n", " ")
