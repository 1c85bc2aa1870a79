"""Chinese characters in the International Phonetic Alphabet, by way of pinyin."""

from functools import cache, lru_cache
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.yaml_tables import open_table


def hanzi_to_ipa(hanzi: str) -> str:
    """Mandarin without tones: 麒麟 gives tɕʰi.lin."""
    try:
        from pypinyin import lazy_pinyin
    except ImportError:
        raise FrontendError(
            "Mandarin needs an extra: pip install 'tts-frontend[mandarin]'"
        ) from None
    return ".".join(map(_syllable_to_ipa, lazy_pinyin(hanzi, errors=_refuse)))


def _refuse(hanzi: str) -> str:
    raise FrontendError(f"{hanzi[:10]} has no known Mandarin reading")


@cache
def _table() -> tuple[Any, Any, Any]:
    with open_table("search/mandarin") as table:
        return table["initials"] | {"": ""}, dict(table["finals"]), dict(table["syllables"])


@lru_cache(maxsize=1024)
def _syllable_to_ipa(pinyin: str) -> str:
    from pypinyin.contrib.tone_convert import to_finals, to_initials

    initials, finals, syllables = _table()
    try:
        return syllables.get(pinyin) or initials[to_initials(pinyin)] + finals[to_finals(pinyin)]
    except KeyError:
        raise FrontendError(f"rules/search/mandarin.yaml has no IPA for {pinyin}") from None
