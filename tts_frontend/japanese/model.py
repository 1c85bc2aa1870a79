"""The Japanese reader's trained tables: memory-mapped tries from a key to a line of text.

words      a word's key -> its record (see `plan.Plan`), and a kanji -> its readings
weights    an owner -> tab-separated features and weights, in turn
compounds  a spelling -> its record (see `compounds`)
"""

import mmap
from functools import cache, lru_cache

import marisa_trie

from tts_frontend.japanese.tagger import DICTIONARY_DIR
from tts_frontend.resources import MODELS_DIR

MODEL_DIR = MODELS_DIR / "japanese"
#: Ends a key inside a trie's entry. No text reaches the tables with a control character in it.
KEY_END = "\x01"


@cache
def open_table(table: str) -> marisa_trie.Trie:
    return marisa_trie.Trie().mmap(str(MODEL_DIR / f"{table}.marisa"))


def has_prefix(table: str, prefix: str) -> bool:
    return next(open_table(table).iterkeys(prefix), None) is not None


def look_up(table: str, key: str) -> str:
    found = open_table(table).keys(key + KEY_END)
    return found[0][len(key) + 1 :] if found else ""


@lru_cache(maxsize=20_000)
def weights_of(owner: str) -> dict[str, float]:
    cells = look_up("weights", owner).split("\t")
    return dict(zip(cells[::2], map(float, cells[1::2]), strict=False))


@cache
def _dictionary() -> mmap.mmap:
    with (DICTIONARY_DIR / "sys.dic").open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def row_at(offset: int) -> str:
    """The UniDic row that starts at an offset of the compiled dictionary."""
    dictionary = _dictionary()
    return dictionary[offset : dictionary.find(b"\0", offset)].decode()
