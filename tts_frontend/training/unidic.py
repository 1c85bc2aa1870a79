"""Every entry of unidic-lite, read straight from its compiled dictionary."""

from collections.abc import Iterator
from typing import NamedTuple

from tts_frontend.tagging.dictionary import dictionary
from tts_frontend.tagging.word import Features, parse_features


class Entry(NamedTuple):
    """A row with its context ids, its cost (lower is likelier) and its place in the file."""

    features: Features
    left_id: int
    right_id: int
    cost: int
    offset: int


def unidic_entries() -> Iterator[Entry]:
    unidic = dictionary()
    for left, right, cost, offset in unidic.entries():
        yield Entry(parse_features(unidic.row_at(offset)), left, right, cost, offset)
