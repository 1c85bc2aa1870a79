"""Nouns as notices and forms spell them, without their okurigana: 開店祝, 話声, 申込."""

import re
from collections.abc import Iterator, Mapping

from tts_frontend.script import KANJI
from tts_frontend.training.japanese.sources import Listing
from tts_frontend.training.japanese.spelling import is_explained, share_out

#: The kind of the listings that are made here.
BARE = "bare.noun"

_OKURIGANA = "いきぎしちにびみりえけげせてねべめれ"
_NOUN_WITH_OKURIGANA = re.compile(f"(?=.*[{_OKURIGANA}])(?:[{KANJI}][{_OKURIGANA}]?)+")


def without_okurigana(listings: Mapping[str, list[Listing]]) -> Iterator[Listing]:
    for surface, rows in listings.items():
        _, kana, kind = rows[0]
        is_noun = kind.startswith(("jmdict.common.noun", "jmdict.plain.noun"))
        if is_noun and _NOUN_WITH_OKURIGANA.fullmatch(surface):
            for bare in _bare_spellings(surface, kana):
                if not any(row.kana == kana for row in listings.get(bare, ())):
                    yield Listing(bare, kana, BARE)


def _bare_spellings(surface: str, kana: str) -> list[str]:
    """With none of its okurigana, and with only the last."""
    cells = share_out(surface, kana)
    if cells is None:
        return []
    for at, char in enumerate(surface):
        if char in _OKURIGANA and not is_explained(surface[at - 1], cells[at - 1] + cells[at]):
            return []
    bare = re.sub(f"[{_OKURIGANA}]", "", surface)
    spellings = [bare, bare + surface[-1]] if surface[-1] in _OKURIGANA else [bare]
    return [spelling for spelling in spellings if spelling != surface]
