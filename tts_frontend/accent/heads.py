"""When the word that begins a group has an accent that the network may not change."""

from typing import Final

from tts_frontend.accent.guess import Stock
from tts_frontend.accent.links import Action, Host
from tts_frontend.accent.unit import COMMA, Boundary, Unit
from tts_frontend.script import has_kanji

_NEVER_IN_COMPOUNDS: Final = ("動詞", "感動詞", "副詞", "連体詞", "代名詞", "接頭辞")


def is_fixed(units: list[Unit], index: int) -> bool:
    """Whether the word that begins a group has its dictionary accent here."""
    head = units[index]
    grammar = head.grammar
    if not head.is_listed or grammar.attached:
        return False
    before = units[index - 1] if index else COMMA
    after = units[index + 1] if index + 1 < len(units) else COMMA
    if head.pinned or grammar.pos == "感動詞":
        return True
    if grammar.inflects:
        # The verbs of において and といった have worn down to particles.
        is_worn = before.spelling in ("に", "と") and after.spelling in ("て", "た")
        is_short_kana = len(head.moras) <= 2 and not has_kanji(head.spelling)
        is_bound = before.grammar.is_stem or before.grammar.host is Host.PREFIX
        return not (is_bound or (is_worn and is_short_kana))
    if grammar.stock is Stock.NAME and before.grammar.stock is Stock.NAME:
        return True
    # 誰も and そうして go flat, and a noun may lean on the next one.
    if after.spelling == "も" and grammar.pos == "代名詞":
        return False
    is_last = after.boundary is Boundary.BEGINS or after.grammar.stock is Stock.NAME
    is_last = is_last or (grammar.host is Host.NOUN and after.grammar.pos in _NEVER_IN_COMPOUNDS)
    if not (is_last or after.grammar.attached or after.grammar.is_auxiliary):
        return False
    # A light noun changes after its modifier: ソノヒト\ガ.
    is_modified = before.grammar.modifies or before.spelling == "の"
    is_apart = head.boundary is Boundary.BEGINS or not before.moras
    is_apart = is_apart or before.grammar.is_function or before.grammar.modifies
    return is_apart and not (is_modified and len(head.moras) <= 3)


def place_with_no_host(unit: Unit) -> int:
    """ですね begins a reply as it would follow a flat noun."""
    link = unit.entry.links.get(Host.NOUN)
    if link is None or not link.firm or link.on_flat[0].action is not Action.AT:
        return 0
    return min(max(link.on_flat[0].moras, 0), len(unit.moras))
