"""Kinds of word. A word has traits, and a kind such as "common chinese noun" names some of them."""

from functools import cache

from tts_frontend.errors import FrontendError
from tts_frontend.kana import split_moras
from tts_frontend.script import has_kanji
from tts_frontend.tagging.word import Word

Traits = frozenset[str]

NATIVE, CHINESE, LOAN, NOUN = "native", "chinese", "loan", "noun"
#: UniDic's origins. Its 記号 are acronyms and letters.
ORIGINS = {"和": NATIVE, "漢": CHINESE, "外": LOAN, "記号": LOAN, "混": "mixed", "固": "name"}
PARTS_OF_SPEECH = {
    "名詞": NOUN, "代名詞": "pronoun", "動詞": "verb", "形容詞": "adjective",
    "形状詞": "adjectival", "副詞": "adverb", "連体詞": "adnominal", "接続詞": "conjunction",
    "感動詞": "interjection", "助詞": "particle", "助動詞": "auxiliary", "接頭辞": "prefix",
    "接尾辞": "suffix",
}  # fmt: skip
SHORT, LONG, VOLITIONAL, UNKNOWN = "short", "long", "volitional", "unknown"
COMMON, CHATTY, LAST = "common", "chatty", "last"
_TRAITS = (
    *dict.fromkeys(ORIGINS.values()), *PARTS_OF_SPEECH.values(),
    SHORT, LONG, VOLITIONAL, UNKNOWN, COMMON, CHATTY, LAST,
)  # fmt: skip
_MOST_SHORT_MORAS = 3


@cache
def parse_kind(kind: str) -> Traits:
    traits = kind.split()
    for trait in traits or [kind]:
        if trait not in _TRAITS:
            raise FrontendError(f"{trait[:20]!r} is no kind of word; use {', '.join(_TRAITS)}")
    return frozenset(traits)


def kind_of(origin: str, part_of_speech: str) -> str:
    """UniDic's 漢 and 名詞 give "chinese noun". Empty if either is of no kind."""
    if origin in ORIGINS and part_of_speech in PARTS_OF_SPEECH:
        return f"{ORIGINS[origin]} {PARTS_OF_SPEECH[part_of_speech]}"
    return ""


def kind_in_text(text: str, word: Word | None) -> str:
    """The kind that a rule learned from this word is held to."""
    traits = traits_of(text, "", word)
    if word is not None and UNKNOWN not in traits:
        return kind_of(word.origin, word.pos1)
    return f"{LOAN} {NOUN}" if LOAN in traits else UNKNOWN


def length_of(kana: str) -> str:
    return SHORT if len(split_moras(kana)) <= _MOST_SHORT_MORAS else LONG


def traits_of(text: str, kana: str, word: Word | None) -> list[str]:
    """A word that the dictionary lacks is taken for a noun, and its script tells its origin."""
    if word is not None and (kind := kind_of(word.origin, word.pos1)):
        traits = kind.split()
        if word.row.split(",", 6)[5] == "意志推量形":
            traits.append(VOLITIONAL)
    elif has_kanji(text) or any(map(str.isdigit, text)):
        traits = [UNKNOWN, NATIVE, CHINESE, NOUN]
    else:
        traits = [UNKNOWN, NATIVE if any("ぁ" <= char <= "ゖ" for char in text) else LOAN, NOUN]
    return [*traits, length_of(kana)]
