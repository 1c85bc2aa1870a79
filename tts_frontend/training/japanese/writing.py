"""Writes the tables of `models/japanese`, and makes this process read with them."""

from collections.abc import Iterable
from pathlib import Path

import marisa_trie

from tts_frontend.japanese.plan import HAS_RECORD
from tts_frontend.japanese.tagger import forget_words
from tts_frontend.japanese.tries import COMPOUNDS, KEY_END, WORDS, Table
from tts_frontend.japanese.weights import WEIGHTS, WEIGHTS_PATH, hash_of, pack_weights
from tts_frontend.training.japanese.compounds import Mined
from tts_frontend.training.japanese.gate import static_weight
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.records import Record


def write_empty_if_missing() -> None:
    if not all(path.exists() for path in (WORDS.path, COMPOUNDS.path, WEIGHTS_PATH)):
        write_words({}, {}, {})
        write_compounds({}, {})


def write_words(records: dict[str, Record], kanji: dict[str, str], weights: Weights) -> None:
    lines = {key: record.line() for key, record in records.items()} | kanji
    _write_trie(WORDS, (f"{key}{KEY_END}{line}" for key, line in lines.items()))
    keyed = {hash_of(key.split()[0]) + HAS_RECORD: 1.0 for key in records}
    for owner, named in weights.items():
        keyed |= {hash_of(owner) + name: w for name, w in named.items() if isinstance(name, int)}
    _replace(WEIGHTS_PATH, pack_weights(keyed))
    WEIGHTS.reopen()


def write_compounds(compounds: dict[str, Mined], gate: Weights) -> None:
    lines = [
        f"{spelling}{KEY_END}{'|'.join(mined.cells)}"
        f"\t{static_weight(spelling, mined, gate):.1f}\t{mined.source}"
        for spelling, mined in compounds.items()
    ]
    _write_trie(COMPOUNDS, [*compounds, *lines])


def _write_trie(table: Table, entries: Iterable[str]) -> None:
    _replace(table.path, marisa_trie.Trie(entries).tobytes())
    table.reopen()


def _replace(path: Path, data: bytes) -> None:
    # Renamed into place, since a running process may have the old file mapped.
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(".unfinished")
    unfinished.write_bytes(data)
    unfinished.replace(path)
    forget_words()
