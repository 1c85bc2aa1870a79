"""A file or standard input as the texts to read, by its markup."""

import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from tts_frontend.choices import Conventions
from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress, shows_progress
from tts_frontend.reading import Reading
from tts_frontend.textfiles import file_name, read_lines
from tts_frontend.textfiles.lines import read_blocks

if TYPE_CHECKING:
    from tts_frontend import Client, Frontend
    from tts_frontend.markup.document import Carried, Document

_PAGE = re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body)\b", re.IGNORECASE)
_SIGNS_OF_MARKUP = {
    "html": _PAGE,
    "subtitles": re.compile(r"\s*(?:WEBVTT\b|[0-9]+\s*\n[0-9:,. ]+-->)"),
    "ssml": re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<speak\b"),
    "ruby": re.compile(r".*^[【《]テキスト中に現れる記号について", re.DOTALL | re.MULTILINE),
}
_LINES_SNIFFED = 12
_MAY_OPEN_BLOCK = re.compile(r"[<>\[◁`~|]")


class Text(NamedTuple):
    """A line, a cue or a whole document. Read it through its own methods."""

    text: str
    #: The line of the file at which it starts, from 1.
    line: int
    carried: "Carried | None" = None

    def kana(self, reader: "Client | Frontend", **options: Any) -> str:
        return reader.kana(self._spoken(), **self._with_names(options))

    def read(self, reader: "Client | Frontend", n_best: int, **options: Any) -> Reading:
        reading = reader.read(self._spoken(), n_best, **self._with_names(options))
        return self.carried.restore(self.text, reading) if self.carried else reading

    def _spoken(self) -> str:
        return self.text[self.carried.silent :] if self.carried else self.text

    def _with_names(self, options: dict[str, Any]) -> dict[str, Any]:
        if not self.carried or not self.carried.words:
            return options
        return options | {"words": [*options.get("words", ()), *self.carried.words]}


class Texts:
    """The texts of a file. "-" is standard input, whose lines are handed on as they arrive."""

    def __init__(self, path: str, conventions: Conventions, encoding: str | None = None) -> None:
        self._path = path
        self._conventions = conventions
        self._encoding = encoding
        self._document: Document | None = None
        self._opened_at = 0

    def __iter__(self) -> Iterator[Text]:
        for line, text in self._numbered():
            try:
                yield Text(text, line, self._carried(text, line))
            except FrontendError as error:
                raise FrontendError(f"line {line}: {error}") from None

    def never_closed(self) -> str | None:
        """Once all is read: a warning, if a block that nothing closed has silenced the rest."""
        block = self._document.open_block if self._document else None
        if block is None or block.closer.endswith("。"):  # a colophon does end the file
            return None
        return f"line {self._opened_at}: nothing is spoken from here on, for want of {block.closer}"

    def _carried(self, text: str, line: int) -> "Carried | None":
        if self._document is None:
            if self._conventions.markup == "plain" and not _MAY_OPEN_BLOCK.search(text):
                return None
            from tts_frontend.markup.document import Document  # loads more than a client needs

            self._document = Document(self._conventions, by_lines=True)
        was_open = self._document.open_block
        carried = self._document.take(text + "\n")
        if self._document.open_block is not was_open:
            self._opened_at = line
        return carried._replace(silent=min(carried.silent, len(text)))

    def _numbered(self) -> Iterable[tuple[int, str]]:
        markup, is_file = self._conventions.markup, self._path != "-"
        lines = read_lines(self._path, self._encoding)
        if markup == "subtitles":
            return progress(self._cues(list(lines)), "reading")
        if markup == "html":
            first = next(lines, "")
            lines = chain([first], lines)
            if is_file or _PAGE.match(first) or first.startswith("<?xml"):
                return [(1, "\n".join(lines))]
        elif markup == "ssml" and is_file:
            lines = iter(listed := list(lines))
            if sum(line.count("<speak") for line in listed) == 1:
                return [(1, "\n".join(listed))]
        return enumerate(progress(lines, "reading", self._total()) if is_file else lines, 1)

    def _cues(self, lines: list[str]) -> list[tuple[int, str]]:
        from tts_frontend.markup.subtitles import cue_starts

        starts = cue_starts(lines)
        if not starts and any(line.strip() for line in lines) and "WEBVTT" not in lines[0]:
            raise FrontendError(
                f"{file_name(self._path)}: no line of times such as 00:00:01,000 --> 00:00:03,500, "
                "so it is neither SRT nor WebVTT"
            )
        edges = pairwise([0, *starts[1:], len(lines)] if starts else [])
        return [(first + 1, "\n".join(lines[first:end])) for first, end in edges]

    def _total(self) -> int | None:
        # A pipe cannot be read twice.
        if not shows_progress() or not os.path.isfile(self._path):
            return None
        return sum(block.count(b"\n") for block in read_blocks(self._path)) or None


def markup_wanted(path: str, encoding: str | None) -> str | None:
    """The markup that a file's first lines show."""
    if not os.path.isfile(path):
        return None
    try:
        return markup_shown("\n".join(islice(read_lines(path, encoding), _LINES_SNIFFED)))
    except FrontendError:
        return None  # reading it will say why


def markup_shown(head: str) -> str | None:
    return next((markup for markup, sign in _SIGNS_OF_MARKUP.items() if sign.match(head)), None)
