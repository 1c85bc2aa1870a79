"""What `read` tells its user on standard error while it goes on reading."""

import re

import click

from tts_frontend.reading import Reading

_MOST_LINES_NAMED = 10
_LONGEST_QUOTE = 40
# Greek, Cyrillic, private use, an escape, and Aozora Bunko's missing characters.
_SUSPECT = re.compile("[Ά-џ\ue000-\uf8ff〓]|&#|※［")


def notify(message: str) -> None:
    click.echo(f"tts-frontend: {message}", err=True)


def may_be_unreadable(text: str) -> bool:
    """False for nearly all Japanese, which so needs no tokens."""
    try:
        text.encode("cp932")
    except UnicodeEncodeError:
        return True
    return _SUSPECT.search(text) is not None


class UnreadableText:
    """Names the first lines that hold text which nothing could read, and counts the others."""

    def __init__(self) -> None:
        self._lines = 0

    def note(self, reading: Reading, place: str) -> None:
        unread = [token.text for token in reading.tokens if token.source == "unknown"]
        self._lines += bool(unread)
        if unread and self._lines <= _MOST_LINES_NAMED:
            quote = " ".join(dict.fromkeys(unread))
            quote = quote if len(quote) <= _LONGEST_QUOTE else f"{quote[:_LONGEST_QUOTE]}…"
            shown = "".join(char if char.isprintable() else ascii(char)[1:-1] for char in quote)
            notify(f"{place}could not read {shown}")

    def finish(self) -> None:
        if self._lines > _MOST_LINES_NAMED:
            notify(f"{self._lines - _MOST_LINES_NAMED} more lines hold text that could not be read")
