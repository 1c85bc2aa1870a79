"""Writes the tables of `models/japanese`, and makes this process read with them."""

from collections.abc import Container, Iterable
from pathlib import Path

import marisa_trie

from tts_frontend.readers.japanese.compounds import followed_by
from tts_frontend.readers.japanese.plan import HAS_RECORD, MARKS, script_mark
from tts_frontend.readers.japanese.tries import COMPOUNDS, KEY_END, WORDS, Table
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of, pack_weights
from tts_frontend.tagging.tagger import forget_words
from tts_frontend.training.japanese.compounds import Mined
from tts_frontend.training.japanese.gate import static_weight
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.records import Record


def write_empty_if_missing() -> None:
    if not all(path.exists() for path in (WORDS.path, COMPOUNDS.path, WEIGHTS.path)):
        write_words({}, {}, {})
        write_compounds({}, {})


def write_words(records: dict[str, Record], kanji: dict[str, str], weights: Weights) -> None:
    lines = {key: record.line() for key, record in records.items()} | kanji
    _write_trie(WORDS, (f"{key}{KEY_END}{line}" for key, line in lines.items()))
    keyed: dict[int, float] = {}
    for owner, named in weights.items():
        keyed |= {hash_of(owner) + name: w for name, w in named.items() if isinstance(name, int)}
    for marks in {hash_of(key.split()[0]) + MARKS for key in records}:
        keyed[marks] = keyed.get(marks, 0) + HAS_RECORD
    _replace(WEIGHTS.path, pack_weights(keyed))
    WEIGHTS.reopen()


def continuations(spellings: Iterable[str], words: Container[str]) -> Weights:
    """Marks each word with the characters that follow it at the start of some compound."""
    marks: Weights = {}
    for spelling in spellings:
        for length in range(1, len(spelling)):
            if spelling[:length] in words:
                named = marks.setdefault(spelling[:length], {MARKS: 0})
                named[followed_by(spelling[length])] = 1.0
                named[MARKS] = int(named[MARKS]) | script_mark(spelling[length])
    return marks


def write_compounds(compounds: dict[str, Mined], gate: Weights) -> None:
    lines = [
        f"{spelling}{KEY_END}{'|'.join(mined.cells)}"
        f"\t{static_weight(spelling, mined, gate):.1f}\t{mined.source}"
        for spelling, mined in compounds.items()
    ]
    _write_trie(COMPOUNDS, [*compounds, *lines])


def _write_trie(table: Table, entries: Iterable[str]) -> None:
    _replace(table.path, marisa_trie.Trie(entries, num_tries=2).tobytes())
    table.reopen()


def _replace(path: Path, data: bytes) -> None:
    # Renamed into place, since a running process may have the old file mapped.
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(".unfinished")
    unfinished.write_bytes(data)
    unfinished.replace(path)
    forget_words()
