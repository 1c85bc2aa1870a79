"""pyopenjtalk's user dictionaries, and the one of ours that `install` was given."""

import csv
import errno
import logging
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.integrations.pyopenjtalk.compiled import CONTEXTS, compile_rows, read_compiled
from tts_frontend.integrations.pyopenjtalk.grammar import SIGN, Grammar
from tts_frontend.integrations.pyopenjtalk.segments import spelling_key
from tts_frontend.textfiles import Row, read_lines
from tts_frontend.textfiles.omissions import Omissions
from tts_frontend.textfiles.rows import Sheet
from tts_frontend.userdict import UserDictionary, WordMatcher
from tts_frontend.userdict.formats import Imported, mecab

FilePath = str | bytes | os.PathLike[str]
#: One path, several parted by commas, or a list of paths or of pyopenjtalk-plus's entries.
Paths = FilePath | Sequence[FilePath | Mapping[str, Any]]

# Through the environment, so that child processes read with it too.
_INSTALLED = "PYOPENJTALK_TTS_FRONTEND_USER_DICT"
_COST, _GRAMMAR, _LEAST_COLUMNS = 3, slice(4, 10), 13
_NUMBER = re.compile("-?[0-9]{1,9}")
_COSTS = range(-(2**15), 2**15)
# MeCab fills blank ids from files that only Open JTalk has. This is its common noun.
_NOUN_ID = "1345"
_BLANK_IDS = ("", "*", "-1")
# MeCab cannot compile an empty file, so that gets this sign, which no text holds.
_NO_WORDS = ["\uffff", _NOUN_ID, _NOUN_ID, "0", *SIGN, "\uffff", "、", "、", "0/0", "*"]
# GPT-SoVITS ships 134,000 machine-made English readings, such as トウキョーズ for tokyo.
_LEAST_STOCK_WORDS = 100_000
_STOCK_WORD = re.compile("[ａ-ｚ'-]+")

_log = logging.getLogger(__name__)
_opened = cache(UserDictionary)
_shared_grammar = cache(Grammar)


def mecab_dict_index(path: FilePath, out_path: FilePath, dn_mecab: object = None) -> None:
    """Compile a CSV in Open JTalk's columns. A bad row is an error, and nothing is written."""
    name = _existing(path)
    lines = enumerate(read_lines(name), 1)
    rows = [_checked_row(line, f"{name}, line {number}") for number, line in lines if line.strip()]
    Path(os.fsdecode(out_path)).write_bytes(compile_rows(rows or [_NO_WORDS], name))


def load_dictionaries(paths: Paths) -> tuple[tuple[WordMatcher, ...], dict[str, Grammar]]:
    """The words of compiled dictionaries, and their grammar. Of rivals, the cheapest wins."""
    names = [_existing(path) for path in _listed(paths)]
    entries = [cells for name in names for cells in _own_words(name)]
    if not entries:
        return (), {}
    loaded = Imported(Omissions(", ".join(names)))
    rows = [Row(number, cells) for number, cells in enumerate(entries, 1)]
    mecab.parse(Sheet("", rows, {}), loaded)
    # Open JTalk would have loaded these, so they must not stop the program.
    if rejected := loaded.omissions.rejected:
        count, (_, first) = len(rejected), rejected[0]
        _log.warning("%s: left out %d of its words; of the first, %s", loaded.name, count, first)
    grammar = {
        spelling_key(cells[0]): _shared_grammar(*cells[_GRAMMAR])
        for cells in sorted(entries, key=lambda cells: -int(cells[_COST]))
        if cells[_GRAMMAR.start] != SIGN.pos
    }
    return (WordMatcher(loaded.words),), grammar


def install_dictionary(user_dict: str | os.PathLike[str] | UserDictionary | None) -> None:
    if user_dict is not None:
        path = user_dict.path if isinstance(user_dict, UserDictionary) else user_dict
        _opened(os.path.abspath(path)).matcher()  # a bad path fails here, not in the first text
        os.environ[_INSTALLED] = os.path.abspath(path)


def installed_matchers() -> tuple[WordMatcher, ...]:
    path = os.environ.get(_INSTALLED)
    return (_opened(path).matcher(),) if path else ()


def _own_words(name: str) -> Iterator[list[str]]:
    """Without a stock list of English words, which would take the place of our English reader."""
    for is_alike, group in groupby(read_compiled(name), key=_is_like_stock):
        rows = [cells for cells in group if cells != _NO_WORDS]
        if is_alike and len(rows) >= _LEAST_STOCK_WORDS:
            _log.warning(
                "%s: left out a stock list of %d English words; a cost below 0 keeps a word",
                name,
                len(rows),
            )
        else:
            yield from rows


def _is_like_stock(cells: list[str]) -> bool:
    return int(cells[_COST]) >= 0 and _STOCK_WORD.fullmatch(cells[0]) is not None


def _checked_row(line: str, place: str) -> list[str]:
    try:
        cells = next(csv.reader([line]))
    except csv.Error as error:
        raise FrontendError(f"{place}: {error}") from error
    if len(cells) < _LEAST_COLUMNS or not cells[0] or "\0" in line:
        raise FrontendError(
            f"{place}: a row is a word, two ids, a cost and at least nine features, "
            "the ninth being the pronunciation"
        )
    word, left, right, cost, *features = cells
    ids = [_NOUN_ID if cell.strip() in _BLANK_IDS else cell.strip() for cell in (left, right)]
    if not all(_is_in(one, range(CONTEXTS)) for one in ids):
        raise FrontendError(f"{place}: an id must be blank or from 0 to {CONTEXTS - 1}")
    cost = cost.strip(" *") or "0"
    if not _NUMBER.fullmatch(cost):
        raise FrontendError(f"{place}: the cost must be a whole number, not {cost!r}")
    return [word, *ids, str(min(max(int(cost), _COSTS[0]), _COSTS[-1])), *features]


def _is_in(cell: str, allowed: range) -> bool:
    return _NUMBER.fullmatch(cell) is not None and int(cell) in allowed


def _listed(paths: Paths) -> list[FilePath]:
    if isinstance(paths, str | bytes | os.PathLike):
        name = os.fsdecode(paths)
        return [name] if os.path.exists(name) else list(filter(None, name.split(",")))
    return [path["dic_path"] if isinstance(path, Mapping) else path for path in paths]


def _existing(path: FilePath) -> str:
    name = os.fsdecode(path)
    if not os.path.exists(name):
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), name)
    return name
