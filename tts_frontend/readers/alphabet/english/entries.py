"""The dictionary file: a memory-mapped trie, so that nothing is parsed at start-up."""

from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import marisa_trie

from tts_frontend.pieces import Candidates
from tts_frontend.reading import Candidate
from tts_frontend.resources import MODELS_DIR

DICTIONARY_PATH = MODELS_DIR / "english" / "dictionary.marisa"

_CACHED_SPELLINGS = 1024
_SCALE = 1000
_ORDINARY = "+"
_LABELLED = "!"


class Entry(NamedTuple):
    candidates: Candidates
    #: Whether it is an ordinary word, which inflects and makes compounds, rather than a name.
    ordinary: bool
    #: Whether a table in `rules/english/` lists exactly this spelling.
    labelled: bool = False


@lru_cache(_CACHED_SPELLINGS)
def find_entry(spelling: str, path: Path = DICTIONARY_PATH) -> Entry | None:
    """The entry of exactly this spelling, which is ASCII."""
    if not (spelling.isascii() and spelling.isprintable()):
        return None
    rows = _trie(path).keys(spelling + "\t")
    if not rows:
        return None
    _, marks, *cells = rows[0].split("\t")
    pairs = zip(cells[::2], cells[1::2], strict=True)
    candidates = tuple([Candidate(kana, int(n) / _SCALE) for kana, n in pairs])
    return Entry(candidates, _ORDINARY in marks, _LABELLED in marks)


def save_entries(entries: Mapping[str, Entry], path: Path = DICTIONARY_PATH) -> None:
    rows = []
    for spelling, entry in sorted(entries.items()):
        cells = (f"{kana}\t{int(score * _SCALE)}" for kana, score in entry.candidates)
        marks = _ORDINARY * entry.ordinary + _LABELLED * entry.labelled
        rows.append("\t".join([spelling, marks, *cells]))
    save_trie(marisa_trie.Trie(rows), path)
    _trie.cache_clear()
    find_entry.cache_clear()


def save_trie(trie: marisa_trie.Trie, path: Path) -> None:
    """Replace the file whole: writing into it would crash the processes that have it mapped."""
    draft = path.with_suffix(".draft")
    trie.save(str(draft))
    draft.replace(path)


@cache
def _trie(path: Path) -> marisa_trie.Trie:
    return marisa_trie.Trie().mmap(str(path))
