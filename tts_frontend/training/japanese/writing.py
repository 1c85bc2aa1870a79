"""Writes the files of `models/japanese`, and makes this process read with them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import marisa_trie
import numpy as np

from tts_frontend.hashed import KEY_END, HashedTable, pack_table
from tts_frontend.readers.japanese.entries import forget_entries
from tts_frontend.readers.japanese.marks import (
    HAS_RECORD,
    IS_SURNAME,
    MARKS,
    followed_by,
    script_mark,
    split_mark,
)
from tts_frontend.readers.japanese.meanings import SENSES, ZERO, ByteRows
from tts_frontend.readers.japanese.spellings import SPELLINGS, pack_spellings
from tts_frontend.readers.japanese.tries import ENTRIES, WORDS, Table
from tts_frontend.readers.japanese.weights import STEP, WEIGHTS, hash_of, pack_weights
from tts_frontend.tagging.tagger import forget_words
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.records import Record


@dataclass
class Model:
    """The model as far as it is trained. `write` puts it in place."""

    #: The spellings of the words with which an entry may begin.
    first_words: set[str] = field(default_factory=set)
    surnames: set[str] = field(default_factory=set)
    records: dict[str, Record] = field(default_factory=dict)
    kanji: dict[str, str] = field(default_factory=dict)
    entries: dict[str, str] = field(default_factory=dict)
    splits: dict[str, int] = field(default_factory=dict)
    senses: np.ndarray = field(default_factory=lambda: np.zeros((1, 0, 0)))
    #: By the step that trained them, so that a step can replace its own.
    weights: dict[str, Weights] = field(default_factory=dict)

    def write(self) -> None:
        write_table(
            WORDS, {key: record.line() for key, record in self.records.items()} | self.kanji
        )
        write_table(ENTRIES, self.entries)
        _replace(SPELLINGS.path, pack_spellings(self.entries))
        forget_entries()
        write_rows(SENSES, self.senses)
        keyed = self._marks()
        for weights in self.weights.values():
            for owner, named in weights.items():
                base = hash_of(owner)
                for name, weight in named.items():
                    keyed[base + (name if isinstance(name, int) else hash_of(name))] = weight
        _replace(WEIGHTS.path, pack_weights(keyed))
        WEIGHTS.reopen()

    def _marks(self) -> dict[int, float]:
        bits = dict.fromkeys({key.split()[0] for key in self.records}, HAS_RECORD)
        for surface, position in self.splits.items():
            bits[surface] = bits.get(surface, 0) | split_mark(position)
        for surface in self.surnames:
            bits[surface] = bits.get(surface, 0) | IS_SURNAME
        keyed: dict[int, float] = {}
        for spelling in self.entries:
            for length in range(1, len(spelling)):
                if (first := spelling[:length]) in self.first_words:
                    keyed[hash_of(first) + followed_by(spelling[length])] = 1.0
                    bits[first] = bits.get(first, 0) | script_mark(spelling[length])
        return keyed | {hash_of(surface) + MARKS: marks * STEP for surface, marks in bits.items()}


def write_table(table: Table | HashedTable, lines: Mapping[str, str]) -> None:
    if isinstance(table, HashedTable):
        _replace(table.path, pack_table(lines))
    else:
        # With the keys alone too, the trie is smaller.
        keys = [*lines, *(f"{key}{KEY_END}{line}" for key, line in lines.items())]
        _replace(table.path, marisa_trie.Trie(keys, num_tries=2).tobytes())
    table.reopen()


def write_rows(rows: ByteRows, values: np.ndarray) -> None:
    stored = np.clip(np.round(values / rows.step) + ZERO, 1, 255).astype(np.uint8)
    _replace(rows.path, stored.tobytes())
    rows.reopen()


def _replace(path: Path, data: bytes) -> None:
    # Renamed into place, since a running process may have the old file mapped.
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(".unfinished")
    unfinished.write_bytes(data)
    unfinished.replace(path)
    forget_words()
