"""`tts-frontend dict`: the user dictionary."""

import os
import sys
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tts_frontend.cli.encoding_option import encoding_option
from tts_frontend.errors import FrontendError
from tts_frontend.userdict import UserDictionary, UserWord
from tts_frontend.userdict.formats import WRITERS, read_words
from tts_frontend.userdict.formats.sheet import cells_of, typed_word
from tts_frontend.userdict.word import stored_spelling

if TYPE_CHECKING:
    from tts_frontend import Frontend

_dictionary = click.option(
    "--user-dict",
    "dictionary",
    metavar="FILE",
    required=True,
    callback=lambda context, option, path: UserDictionary(path),
    help="The user dictionary. Adding or importing creates it.",
)


class _Reading(click.Argument):
    """Required, but for a silent word."""

    def process_value(self, ctx: click.Context, value: Any) -> Any:
        is_waived = ctx.params.get("silent") is True and not isinstance(value, str)
        return super().process_value(ctx, "" if is_waived else value)


@click.group()
def command() -> None:
    """Keep your own words and their readings."""


@command.command()
@click.argument("word")
@click.argument("reading", cls=_Reading)
@click.option("--accent", type=int, help="The mora after which the pitch falls; 0 is flat.")
@click.option("--silent", is_flag=True, is_eager=True, help="Never say WORD. Give no READING.")
@_dictionary
def add(
    word: str, reading: str, accent: int | None, silent: bool, dictionary: UserDictionary
) -> None:
    """Add a word, or change its reading. READING is hiragana or katakana."""
    if not silent and not reading.strip():
        raise FrontendError(f"{word!r} has no reading; if it is not to be said, give --silent")
    entry = (
        UserWord(word, reading, accent, silent=True)
        if silent
        else typed_word(word, reading, accent)
    )
    dictionary.put([entry])
    click.echo(f"Added {entry.spelling} as {entry.reading or 'silent'}.", err=True)


@command.command("list")
@click.argument("prefix", default="")
@_dictionary
def list_words(prefix: str, dictionary: UserDictionary) -> None:
    """Print word, reading and accent, parted by tabs. PREFIX keeps the words that start with it."""
    for word in dictionary.words(prefix):
        print(*cells_of(word), sep="\t")


@command.command()
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@_dictionary
def remove(words: tuple[str, ...], dictionary: UserDictionary) -> None:
    """Remove words. If one of them is not in the dictionary, none is removed."""
    for spelling in map(stored_spelling, words):
        if [word.spelling for word in dictionary.words(spelling, limit=1)] != [spelling]:
            raise FrontendError(_not_listed(spelling, dictionary))
    click.echo(f"Removed {_count(dictionary.remove(words))}.", err=True)


def _not_listed(spelling: str, dictionary: UserDictionary) -> str:
    alike = [w.spelling for w in dictionary.words() if w.spelling.lower() == spelling.lower()]
    hint = f" (it has {', '.join(alike)})" if alike else ""
    return f"{dictionary.path} has no word {spelling!r}{hint}; nothing was removed"


@command.command("import")
@click.argument("file")
@click.option("--skip-bad-rows", is_flag=True, help="Import the rest, and name what was left.")
@encoding_option
@_dictionary
def import_words(
    file: str, skip_bad_rows: bool, encoding: str | None, dictionary: UserDictionary
) -> None:
    """Add all the words of FILE, or none if a row is bad.

    FILE is a sheet (.xlsx, CSV or TSV) of word, reading and perhaps accent, VOICEVOX JSON, Open
    JTalk or MeCab CSV, an input method's text, a BouyomiChan dictionary or a PLS lexicon. Its
    format and encoding are detected. - is standard input.
    """
    imported = read_words(
        file, encoding, skip_bad_rows=skip_bad_rows, read_aloud=lambda text: _frontend().kana(text)
    )
    added = dictionary.put(imported.words)
    for note in imported.notes:
        click.echo(note, err=True)
    click.echo(f"Imported {_count(added)} from {imported.format}.", err=True)


@cache
def _frontend() -> "Frontend":
    from tts_frontend import Frontend  # few files need it

    return Frontend(preload=False)


@command.command()
@click.argument("file", default="-")
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(WRITERS)),
    help="The default is voicevox for a FILE that ends in .json, and otherwise csv.",
)
@_dictionary
def export(file: str, format_name: str | None, dictionary: UserDictionary) -> None:
    """Write every word to FILE, or to standard output."""
    write = WRITERS[format_name or ("voicevox" if file.lower().endswith(".json") else "csv")]
    data = write(dictionary.words(), lambda note: click.echo(note, err=True)).encode()
    if file == "-":
        sys.stdout.buffer.write(data)
    elif os.path.exists(file) and os.path.samefile(file, dictionary.path):
        raise FrontendError(f"{file} is the dictionary itself; export to another file")
    else:
        _replace(Path(file), data)


def _replace(path: Path, data: bytes) -> None:
    """An export is often the only backup, so one that fails leaves the last one whole."""
    if path.exists() and not path.is_file():  # such as /dev/stdout
        path.write_bytes(data)
        return
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        with draft.open("wb") as output:
            output.write(data)
            output.flush()
            os.fsync(output.fileno())
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise FrontendError(f"{path}: {error.strerror}") from None
    finally:
        draft.unlink(missing_ok=True)


def _count(words: int) -> str:
    return f"{words:,} word{'s' * (words != 1)}"
