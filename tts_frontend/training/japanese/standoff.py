"""Model-made labels on lines of real text, kept apart from that text.

A row is a hash of the line, an offset in it, the word there, and its readings with "|" between
them, the likeliest first.
"""

import hashlib
import lzma
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.kana import is_katakana, to_katakana
from tts_frontend.normalize import normalize
from tts_frontend.tables import checked_reading, load_table
from tts_frontend.training.japanese.labels import FOLDER
from tts_frontend.training.japanese.sentence import Label

MODERN = ("chat", "prose", "everyday")
#: Words that were drawn by doubt and at random. A fifth column says how many each stands for.
OCCURRENCES = "occurrences.tsv"
#: Random lines, with a row for each word that is not said as its kana spell it.
LINES, CHAT_DEV = "lines.tsv", "chat_dev.tsv"


class Row(NamedTuple):
    label: Label
    word: str
    stands_for: float


def line_hash(text: str) -> str:
    return hashlib.blake2b(text.encode(), digest_size=5).hexdigest()


def read_text(folder: Path, name: str) -> list[str]:
    """The sentences of `NAME.tsv.xz`, whose rows are a number and a sentence."""
    path = folder / f"{name}.tsv.xz"
    try:
        with lzma.open(path, "rt", encoding="utf-8", newline="\n") as file:
            return [line.rstrip("\n").partition("\t")[2] for line in file]
    except (EOFError, lzma.LZMAError, UnicodeDecodeError) as error:
        raise FrontendError(f"{path}: cannot be read as compressed UTF-8 text ({error})") from error


def read_rows(name: str) -> dict[str, list[Row]]:
    """A table's rows by line. A line that is all said as spelled has a row with no word."""

    def parse(line: str, offset: str, word: str, readings: str, count: str) -> tuple[str, Row]:
        said = tuple([checked_reading(kana) for kana in readings.split("|")])
        return line, Row(Label(int(offset), int(offset) + len(word), said), word, float(count or 1))

    rows: dict[str, list[Row]] = defaultdict(list)
    for line, row in load_table(FOLDER / name, 5, parse):
        rows[line] += [row] * bool(row.word)
    return {line: sorted(found) for line, found in rows.items()}


def labelled_lines(name: str, texts: list[str]) -> Iterator[tuple[str, list[Row]]]:
    """Each of the texts that a table labels, once."""
    rows = read_rows(name)
    for text in texts:
        if (found := rows.pop(line_hash(text), None)) is not None:
            yield text, found


def whole_line(text: str, rows: list[Row]) -> Iterator[Label]:
    """The rows' labels, and between them each kana as it is spelled."""
    done = 0
    for start, end, readings in [*(row.label for row in rows), Label(len(text), 0, ())]:
        for at in range(done, start):
            if is_katakana(kana := to_katakana(normalize(text[at]).text)):
                yield Label(at, at + 1, (kana,))
        if readings:
            yield Label(start, end, readings)
        done = end


def print_chat_dev(folder: Path) -> None:
    """The chat dev set, as a file for `tts-frontend eval`."""
    for text, rows in labelled_lines(CHAT_DEV, read_text(folder, "chat")):
        said = [label.readings for label in whole_line(text, rows)]
        reading = "".join([one[0] if len(one) == 1 else f"{{{'|'.join(one)}}}" for one in said])
        print(f"{line_hash(text)}\t{text}\t{reading}")


if __name__ == "__main__":
    print_chat_dev(Path(sys.argv[1]))
