"""`tts-frontend read`."""

import json
from collections.abc import Iterable
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import click

from tts_frontend.choices import MARKUP_KINDS, URL_MODES
from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.render import FORMATS
from tts_frontend.textfiles import read_lines

if TYPE_CHECKING:
    from tts_frontend import Client, Frontend


@click.command("read")
@click.argument("text", nargs=-1)
@click.option("--input", "path", metavar="FILE", help="Read each line of this file.")
@click.option(
    "--format",
    "form",
    type=click.Choice(["kana", "json", "table", *FORMATS]),
    default="kana",
    show_default=True,
)
@click.option("--n-best", type=click.IntRange(min=1), default=3, show_default=True,
              help="The most candidates in json and table.")  # fmt: skip
@click.option("--accent", is_flag=True, help="Add accent phrases to json.")
@click.option("--rules", multiple=True, metavar="NAME|FILE",
              help="A rewrite rule set, or none. May be repeated.")  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="A user dictionary.")
@click.option("--markup", type=click.Choice(MARKUP_KINDS), default="plain",
              show_default=True)  # fmt: skip
@click.option("--urls", type=click.Choice(URL_MODES), default="read", show_default=True)
@click.option("--server", metavar="ADDR", help="Ask the daemon at HOST:PORT.")
def command(
    text: tuple[str, ...],
    path: str | None,
    form: str,
    n_best: int,
    accent: bool,
    rules: tuple[str, ...],
    user_dict: str | None,
    markup: str,
    urls: str,
    server: str | None,
) -> None:
    """Read TEXT, or each line of a file or of standard input."""
    if text and path:
        raise click.UsageError("give TEXT or --input, not both")
    if server and user_dict:
        raise click.UsageError("--server uses the daemon's dictionary; leave out --user-dict")
    chosen = list(rules) or None
    options = {"rules": chosen, "markup": markup, "urls": urls}
    with ExitStack() as stack:
        reader = _open_reader(stack, server, user_dict)
        reader.kana("", rules=chosen)  # A bad option is reported even when there is no input.
        for number, line in enumerate(_texts(text, path, markup), 1):
            try:
                output = (
                    _render(reader, line, form, n_best, accent, options) if line.strip() else ""
                )
            except FrontendError as error:
                raise error if text else FrontendError(f"line {number}: {error}") from None
            if form == "labels" and not text:
                output = output.replace("\n", " ")
            print(output, flush=path is None)


def _open_reader(
    stack: ExitStack, server: str | None, user_dict: str | None
) -> "Client | Frontend":
    if server:
        from tts_frontend import Client

        return stack.enter_context(Client(server))
    from tts_frontend import Frontend

    return Frontend(user_dict, preload=False)


def _texts(text: tuple[str, ...], path: str | None, markup: str) -> Iterable[str]:
    if text:
        return [" ".join(text)]
    if path is None:
        return read_lines("-")
    if markup == "ssml":
        return _documents(list(read_lines(path)))
    return progress(read_lines(path), "reading")


def _documents(lines: list[str]) -> list[str]:
    """An SSML file holds one document, or else one on each line."""
    whole = "\n".join(lines)
    return [whole] if whole.count("<speak") == 1 else lines


def _render(
    reader: "Client | Frontend",
    text: str,
    form: str,
    n_best: int,
    accent: bool,
    options: dict[str, Any],
) -> str:
    if form == "kana":
        return reader.kana(text, **options)
    if form == "json":
        reading = reader.read(text, n_best, accent=accent, **options)
        return json.dumps(reading.to_dict(), ensure_ascii=False)
    if form == "table":
        from tts_frontend.render.table import render_table  # loads more than a client needs

        return render_table(reader.read(text, n_best, accent=True, **options))
    return reader.read(text, 1, formats=[form], **options).formats[form]
