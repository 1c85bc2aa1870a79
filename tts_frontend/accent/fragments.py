"""Mends a foreign name that MeCab has cut into whatever short words it knows: チェ|ザレ."""

from typing import Final

from tts_frontend.accent.unit import NOUN, Boundary, Unit, make_unit
from tts_frontend.accent.words import LONGEST_UNIT
from tts_frontend.kana import split_moras

# A shorter word that is no common noun is likelier a piece of something else.
_LEAST_MORAS: Final = 4
_LEAST_MORAS_OF_COMMON: Final = 2


def join_fragments(units: list[Unit]) -> list[Unit]:
    joined: list[Unit] = []
    for unit in units:
        if joined and _are_fragments(joined[-1], unit):
            first = joined.pop()
            whole = make_unit(first.spelling + unit.spelling, first.kana + unit.kana, NOUN)
            joined.append(whole.held(first.boundary))
        else:
            joined.append(unit)
    return joined


def _are_fragments(first: Unit, second: Unit) -> bool:
    if not (first.is_katakana and second.is_katakana) or first.pinned or second.pinned:
        return False
    if second.boundary is Boundary.BEGINS or len(first.moras) + len(second.moras) > LONGEST_UNIT:
        return False
    is_one_mora = len(first.moras) + len(second.moras) > len(split_moras(first.kana + second.kana))
    return not (is_one_mora or (_is_word(second) and (_is_word(first) or len(second.moras) > 2)))


def _is_word(unit: Unit) -> bool:
    least = _LEAST_MORAS_OF_COMMON if unit.grammar.is_common_noun else _LEAST_MORAS
    return unit.is_listed and len(unit.moras) >= least
