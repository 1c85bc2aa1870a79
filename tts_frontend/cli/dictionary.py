"""`tts-frontend dict`: the user dictionary."""

import os
import sys
from pathlib import Path

import click

from tts_frontend.errors import FrontendError
from tts_frontend.userdict import UserDictionary, UserWord
from tts_frontend.userdict.formats import WRITERS, read_words
from tts_frontend.userdict.word import stored_spelling

_dictionary = click.option(
    "--user-dict",
    "dictionary",
    metavar="FILE",
    required=True,
    callback=lambda context, option, path: UserDictionary(path),
    help="The user dictionary. Adding or importing creates it.",
)


@click.group()
def command() -> None:
    """Keep your own words and their readings."""


@command.command()
@click.argument("word")
@click.argument("reading")
@click.option("--accent", type=int, help="The mora after which the pitch falls; 0 is flat.")
@_dictionary
def add(word: str, reading: str, accent: int | None, dictionary: UserDictionary) -> None:
    """Add a word, or change its reading. READING is hiragana or katakana."""
    entry = UserWord(word, reading, accent)
    dictionary.put([entry])
    click.echo(f"Added {entry.spelling} as {entry.reading}.", err=True)


@command.command("list")
@click.argument("prefix", default="")
@_dictionary
def list_words(prefix: str, dictionary: UserDictionary) -> None:
    """Print word, reading and accent, parted by tabs. PREFIX keeps the words that start with it."""
    for word in dictionary.words(prefix):
        print(word.spelling, word.reading, "" if word.accent is None else word.accent, sep="\t")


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
@_dictionary
def import_words(file: str, dictionary: UserDictionary) -> None:
    """Add all the words of FILE, or none if a row is bad.

    FILE is VOICEVOX JSON, Open JTalk or MeCab CSV, MS-IME or Google IME text, or a sheet of word,
    reading and perhaps accent. Its format and encoding are detected. - is standard input.
    """
    imported = read_words(file)
    added = dictionary.put(imported.words)
    for note in imported.notes:
        click.echo(note, err=True)
    click.echo(f"Imported {_count(added)} from {imported.format}.", err=True)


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
    data = write(dictionary.words()).encode()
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
