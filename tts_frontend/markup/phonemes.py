"""The reading and the accents that a <phoneme> gives, in any of the cloud voices' notations."""

import re

from tts_frontend.errors import FrontendError
from tts_frontend.kana import mark_long_vowels, plain_spelling, split_moras
from tts_frontend.pieces import Part, Piece, Role, Source, certain
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.userdict.ipa_kana import ipa_to_kana, sampa_to_ipa
from tts_frontend.userdict.typed_readings import typed_reading

_ALPHABETS = (
    "kana", "x-kana", "katakana", "hiragana", "yomigana", "x-amazon-yomigana",
    "x-amazon-pron-kana", "sapi", "x-microsoft-sapi", "romaji", "ipa", "x-sampa",
)  # fmt: skip
_ACCENT_MARK = re.compile("['’!]")
_PHRASE_MARK = re.compile(r"[\^+/]")
_KANA = re.compile("[ぁ-ヿｦ-ﾟ]")
_ROMAJI = re.compile(r"[A-Za-zÂ-ûĀ-ū'’!^+/ -]+")
_AROUND_MARK = re.compile("([ァ-ヴ])(['’!])([アイウエオ])")
_ROMAJI_WORD = re.compile(r"(?:[Nn]'(?=[aiueoy])|[^\W\d_]|-)+")


def read_phoneme(written: str, alphabet: str, text: str) -> Piece:
    if alphabet.lower() not in _ALPHABETS:
        raise FrontendError(f"alphabet must be one of {', '.join(_ALPHABETS)}, not {alphabet!r}")
    marked = _as_kana(written, alphabet.lower())
    phrases = _phrases(marked)
    spelling = text if len(phrases) == 1 else ""
    readings = [typed_reading(_ACCENT_MARK.sub("", one).strip(), spelling) for one in phrases]
    if not phrases or None in readings:
        raise FrontendError(f"ph must be kana, romaji or IPA, not {written!r}")
    marks_accent = alphabet.lower() == "x-amazon-pron-kana" or bool(
        re.search(r"\A\^|['’!]", marked)
    )
    parts = tuple(
        Part(kana, plain_spelling(kana), Role.WORD, accent=_nucleus(phrase, marks_accent))
        for phrase, kana in zip(phrases, filter(None, readings), strict=True)
    )
    candidates = certain("".join(part.kana for part in parts))
    if len(parts) == 1:
        return Piece(0, 0, candidates, Source.MARKUP, accent=parts[0].accent)
    return Piece(0, 0, candidates, Source.MARKUP, parts=parts)


def _as_kana(written: str, alphabet: str) -> str:
    if _KANA.search(written):
        return written
    if alphabet == "x-sampa":
        return ipa_to_kana(sampa_to_ipa(written))
    if alphabet == "ipa" or not _ROMAJI.fullmatch(written):
        return ipa_to_kana(written)
    kana = _ROMAJI_WORD.sub(_romaji_to_kana, written)
    # A mark may stand in the middle of a long vowel: kyo'uto.
    return _AROUND_MARK.sub(_lengthened, kana)


def _lengthened(found: re.Match[str]) -> str:
    return found[1] + found[2] + mark_long_vowels(found[1] + found[3])[-1]


def _romaji_to_kana(word: re.Match[str]) -> str:
    syllables = parse(re.sub("(?<=([aiueo]))-", r"\1", word[0].lower()).replace("-", ""))
    if not is_romaji(syllables) and word[0] != "n":
        raise FrontendError(f"ph must be kana, romaji or IPA, and {word[0]!r} is no romaji")
    return mark_long_vowels("".join(syllable.kana for syllable in syllables))


def _phrases(marked: str) -> list[str]:
    """A phrase has one accent, so where it is given more, spaces part it, or else the marks."""
    phrases = []
    for phrase in _PHRASE_MARK.split(marked):
        for word in phrase.split() if len(_ACCENT_MARK.findall(phrase)) > 1 else [phrase]:
            first, *others = _ACCENT_MARK.split(word)
            for between in others[:-1]:
                *tail, nucleus = split_moras(between) or [""]
                phrases.append(f"{first}'{''.join(tail)}")
                first = nucleus
            phrases.append(f"{first}'{others[-1]}" if others else first)
    return [phrase for phrase in phrases if phrase.strip()]


def _nucleus(phrase: str, flat_if_unmarked: bool) -> int | None:
    head, *rest = _ACCENT_MARK.split(phrase)
    if not rest:
        return 0 if flat_if_unmarked else None
    kana = typed_reading(head.strip())
    if kana is None:
        raise FrontendError(f"the accent mark in {phrase!r} must follow a mora")
    return len(split_moras(kana))
