"""`tts-frontend read`."""

import json
import os
from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

import click

from tts_frontend.choices import (
    EMOJI_MODES,
    FORMAT_NAMES,
    MARKUP_KINDS,
    SKIPPABLE,
    URL_MODES,
    conventions_of,
)
from tts_frontend.cli.documents import Text, Texts, markup_shown, markup_wanted
from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.cli.notices import UnreadableText, may_be_unreadable, notify
from tts_frontend.errors import FrontendError
from tts_frontend.reading import Reading

if TYPE_CHECKING:
    from tts_frontend import Client, Frontend


@click.command("read")
@click.argument("text", nargs=-1)
@click.option("--input", "path", metavar="FILE", help="Read each line of this file.")
@click.option(
    "--format",
    "form",
    type=click.Choice(["kana", "json", "table", *FORMAT_NAMES]),
    default="kana",
    show_default=True,
)
@click.option("--n-best", type=click.IntRange(min=1), default=3, show_default=True,
              help="The most candidates in json and table.")  # fmt: skip
@click.option("--accent", is_flag=True, help="Add accent phrases to json.")
@click.option("--rules", multiple=True, metavar="NAME|FILE",
              help="A rewrite rule set, or none. May be repeated.")  # fmt: skip
@click.option("--user-dict", metavar="FILE", help="A user dictionary.")
@click.option("--markup", type=click.Choice(MARKUP_KINDS), help="[default: plain]")
@click.option("--skip", type=click.Choice(SKIPPABLE), multiple=True,
              help="Leave this unspoken. May be repeated.")  # fmt: skip
@click.option("--emoji", type=click.Choice(EMOJI_MODES), default="skip", show_default=True)
@click.option("--urls", type=click.Choice(URL_MODES), default="read", show_default=True)
@click.option("--server", metavar="ADDR", help="Ask the daemon at HOST:PORT.")
@encoding_option
def command(
    text: tuple[str, ...],
    path: str | None,
    form: str,
    n_best: int,
    accent: bool,
    rules: tuple[str, ...],
    user_dict: str | None,
    markup: str | None,
    skip: tuple[str, ...],
    emoji: str,
    urls: str,
    server: str | None,
    encoding: str | None,
) -> None:
    """Read TEXT, or each line of a file or of standard input."""
    if text and path:
        raise click.UsageError("give TEXT or --input, not both")
    if server and user_dict:
        raise click.UsageError("--server uses the daemon's dictionary; leave out --user-dict")
    conventions = conventions_of(markup or "plain", skip, emoji)
    options = {"rules": list(rules) or None, "urls": urls, **conventions._asdict()}
    unreadable = UnreadableText()
    texts = None if text else Texts(path or "-", conventions, encoding)
    with ExitStack() as stack:
        reader = _open_reader(stack, server, user_dict)
        reader.kana("", **options)  # A bad option is reported even when there is no input.
        _advise(text, path, markup, encoding)
        for one in texts or [Text(" ".join(text), 0)]:
            place = f"line {one.line}: " if texts else ""
            if markup is None and path is None and one.line == 1:
                _ask_for(markup_shown(one.text), "standard input")
            try:
                output, reading = _render(reader, one, form, n_best, accent, options)
            except FrontendError as error:
                raise FrontendError(f"{place}{error}") if place else error from None
            if form == "labels" and texts:
                output = output.replace("\n", " ")
            print(output, flush=path is None)
            if reading:
                unreadable.note(reading, place)
    unreadable.finish()
    if texts and (warning := texts.never_closed()):
        notify(warning)


def _open_reader(
    stack: ExitStack, server: str | None, user_dict: str | None
) -> "Client | Frontend":
    if server:
        from tts_frontend import Client

        return stack.enter_context(Client(server))
    from tts_frontend import Frontend

    return Frontend(user_dict, preload=False)


def _advise(
    text: tuple[str, ...], path: str | None, markup: str | None, encoding: str | None
) -> None:
    if names := [word for word in text if os.path.isfile(word)]:
        notify(f"{names[0]} is a file, and only its name is read; for its text, use --input")
    if path and markup is None:
        _ask_for(markup_wanted(path, encoding), path)


def _ask_for(markup: str | None, name: str) -> None:
    if markup:
        notify(f"{name} is read as plain text, markup and all; you may want --markup {markup}")


def _render(
    reader: "Client | Frontend",
    text: Text,
    form: str,
    n_best: int,
    accent: bool,
    options: dict[str, Any],
) -> tuple[str, Reading | None]:
    """The output, and the reading where it had to be made."""
    if not text.text.strip():
        return "", None
    if form == "kana" and not may_be_unreadable(text.text):
        return text.kana(reader, **options), None
    if form == "json":
        reading = text.read(reader, n_best, accent=accent, **options)
        return json.dumps(reading.to_dict(), ensure_ascii=False), reading
    if form == "table":
        from tts_frontend.render.table import render_table  # loads more than a client needs

        reading = text.read(reader, n_best, accent=True, **options)
        return render_table(reading), reading
    reading = text.read(reader, 1, formats=[] if form == "kana" else [form], **options)
    return reading.formats.get(form, reading.kana), reading
