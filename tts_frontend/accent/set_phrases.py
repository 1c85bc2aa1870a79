"""Words and set phrases with an accent of their own, from `rules/accent/words.tsv`."""

from functools import cache
from typing import Final

from tts_frontend.accent.grammar import compound_entry
from tts_frontend.accent.unit import Boundary, Unit, make_unit
from tts_frontend.kana import fold, split_moras
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import checked_reading, load_table

#: Folded kana, and the nucleus.
Said = tuple[str, int]

_MODIFIED: Final = "…"


def parse_marked(marked: str) -> Said:
    """A reading with ] after its nucleus."""
    head, fall, tail = marked.partition("]")
    return fold(checked_reading(head + tail)), len(split_moras(head)) if fall else 0


@cache
def _by_beginning() -> dict[str, Said | None]:
    """Each spelling, and with None each beginning of one."""
    path = RULES_DIR / "accent" / "words.tsv"
    rows = load_table(path, 2, lambda spellings, marked: (spellings.split(), parse_marked(marked)))
    words = {spelling: said for spellings, said in rows for spelling in spellings}
    return {spelling[:end]: None for spelling in words for end in range(1, len(spelling))} | words


def _as_modified(unit: Unit) -> Unit:
    said = _by_beginning().get(_MODIFIED + unit.spelling)
    if said is None or said[0] != fold(unit.kana):
        return unit
    return make_unit(unit.spelling, unit.kana, unit.entry, said[1]).held(unit.boundary)


def with_set_phrases(units: list[Unit]) -> list[Unit]:
    joined: list[Unit] = []
    start = 0
    while start < len(units):
        whole, end = units[start], start + 1
        if whole.may_begin_phrase:
            whole, end = _set_phrase(units, start)
        joined.append(whole)
        start = end
    return joined


def _set_phrase(units: list[Unit], start: int) -> tuple[Unit, int]:
    """The longest that begins here, or else the word itself; and where it ends."""
    known = _by_beginning()
    whole, end = units[start], start + 1
    whole.may_begin_phrase = whole.spelling in known or _MODIFIED + whole.spelling in known
    before = units[start - 1]
    if start and (before.grammar.modifies or before.spelling == "の") and not whole.pinned:
        whole = _as_modified(whole)
    spelling = kana = ""
    for at in range(start, len(units)):
        unit = units[at]
        spelling += unit.spelling
        is_apart = unit.pinned or (at > start and unit.boundary is Boundary.BEGINS)
        if is_apart or spelling not in known:
            break
        kana += unit.kana
        if (said := known[spelling]) and said[0] == fold(kana):
            entry = unit.entry if at == start else compound_entry(unit.entry)
            whole = make_unit(spelling, kana, entry, said[1])
            whole, end = whole.held(units[start].boundary), at + 1
    return whole, end
