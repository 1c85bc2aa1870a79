"""Speech as people type it: 高っ, 寒〜い, 強ぇ, 草草草, and the は of は、はい.

Each is a dictionary word in a shape of its own, so it is tagged and read as that word.
"""

import re
from collections.abc import Callable
from functools import cache, partial
from operator import mul
from typing import Final

from tts_frontend.kana import LONG, MORA_PHONEMES, PHONEMES_MORA, split_moras, to_katakana
from tts_frontend.script import KANJI
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.tagger import listed_words
from tts_frontend.tagging.word import Word

#: A word, and where it starts.
Found = tuple[int, Word]

_DRAWL: Final = "ー〜~"
_SMALL_VOWELS: Final = "ぁぃぅぇぉァィゥェォ"
# What may stand for an adjective's い. Before most kana, っ is a verb's: 太って.
_ENDING: Final = (
    f"[{_DRAWL}{_SMALL_VOWELS}]*+[っッ]++(?![ぁ-ゖァ-ヺ{KANJI}])|[っッ](?=って)"
    f"|[{_DRAWL}{_SMALL_VOWELS}]++|え[{_DRAWL}ぇえ]*+"
)
_TYPED_ENDING: Final = re.compile(f"[{KANJI}][ぁ-ゖ]{{0,2}}?({_ENDING})")
# A search that starts at a few kana is far quicker than one that starts at every kanji.
_MAY_BE_ENDING: Final = re.compile(f"[{_DRAWL}{_SMALL_VOWELS}えっッ](?<![ァ-ヴ].)(?<!っ(?=[たて]))")
_HOSTLESS: Final = re.compile(
    rf"[はへ](?<![^。!?「『(、…\n].)(?=[、…!?。っッ{_DRAWL}{_SMALL_VOWELS}]|,\D|\.\.)"
)
_CHANTED: Final = re.compile(rf"([{KANJI}])\1{{2,7}}")
_OKURIGANA: Final = re.compile("[ぁ-ゖ]{1,4}")
_FINAL_KANA: Final = re.compile(f"(?<=[{KANJI}])[ぁ-ゖ]+$")
_LONGEST_STEM: Final = 6
_DRAWN_OUT: Final = ("形容詞", "副詞", "形状詞", "連体詞", "動詞")
# The vowel of a stem, and the one that it melts into with the い after it: スゴイ, スゲー.
_MELTED: Final = {"a": "e", "o": "e", "u": "i"}
_MELTING_KANA: Final = {"え": "e", "ぇ": "e", "ェ": "e", "ぃ": "i", "ィ": "i"}
_SAME_CONSONANT: Final = {"ts": "ch", "s": "sh", "z": "j", "f": "h"}


def typed_words(analysis: Analysis) -> list[Found]:
    text = analysis.text
    words: list[Found] = []
    for found in _TYPED_ENDING.finditer(text) if _MAY_BE_ENDING.search(text) else ():
        if typed := _typed_word(analysis, found.start(), found.start(1), found.end(1)):
            words.append(typed)
    for found in _CHANTED.finditer(text) if _has_triple(text) else ():
        if analysis.is_boundary(found.start()) and (word := _native_noun(found[1])):
            words.append((found.start(), word.written_as(found[0], partial(mul, len(found[0])))))
    for found in _HOSTLESS.finditer(text) if _HOSTLESS.search(text) else ():
        if _is_gasp(analysis.words, analysis.index_at(found.start())):
            words.append((found.start(), _interjection(found[0])))
    return words


def _has_triple(text: str) -> bool:
    """Compiled, this is far quicker than a search for `_CHANTED`."""
    for at in range(2, len(text)):
        if ord(text[at]) == ord(text[at - 1]) == ord(text[at - 2]):
            return True
    return False


def _is_gasp(words: list[Word], index: int) -> bool:
    if words[index].pos1 != "助詞":
        return False
    if words[index].surface != "は" or words[index + 1].surface not in "、,":
        return True
    # A wrapped line may begin with は、 too, so a stammer must be echoed.
    return any(
        word.pron[:1] == "ハ" or word.surface[0] in "はハ" for word in words[index + 2 :][:1]
    )


def _typed_word(analysis: Analysis, kanji: int, mark: int, end: int) -> Found | None:
    """The longest word whose stem ends at the mark. It cannot begin inside one of MeCab's."""
    text, starts = analysis.text, analysis.starts
    last = analysis.index_at(kanji)
    is_clipped = "っ" in text[mark:end] or "ッ" in text[mark:end]
    if last == analysis.index_at(mark) and not is_clipped:
        return None  # the mark is the word's own, as in 甘え
    is_noun = analysis.words[last].pos2 == "普通名詞" and len(analysis.words[last].surface) > 1
    ending = text[mark:end]
    okurigana = _OKURIGANA.match(text, end)
    for first in range(max(last - 2, 0), last + 1):
        start = starts[first]
        if mark - start > _LONGEST_STEM or (first and analysis.words[first - 1].pos2 == "数詞"):
            continue
        stem = text[start:mark]
        word = _drawn_out(stem, ending, okurigana[0]) if okurigana else None
        if word is None and (is_clipped or not is_noun):
            word = _adjective(stem, ending, text[end : end + 1])
        if word:
            return start, word
    return None


def _drawn_out(stem: str, drawl: str, following: str) -> Word | None:
    if drawl.strip(_DRAWL + _SMALL_VOWELS) or _MELTING_KANA.get(drawl[0]) == "e":
        return None
    for length in range(len(following), 0, -1):
        tail = following[:length]
        if word := _listed(stem + tail, _DRAWN_OUT):
            return word.written_as(stem + drawl + tail, partial(_lengthened, to_katakana(tail)))
    return None


def _adjective(stem: str, ending: str, following: str) -> Word | None:
    word = _listed(stem + "い", ("形容詞",))
    if word is None or (ending in ("〜", "~") and following.isalnum()):
        return None  # 中〜高 and 高〜低 are ranges
    reshape: Callable[[str], str] = partial(_with_ending, ending)
    return word.written_as(stem + ending, reshape)


def _listed(surface: str, classes: tuple[str, ...]) -> Word | None:
    for word in sorted(listed_words(surface), key=_is_side_form):
        # The dictionary also has 楽い for 楽しい, which nobody who types 楽〜 means.
        is_shortened = _okurigana_of(word.base) < _okurigana_of(word.features.lemma)
        if word.pos1 in classes and word.pron and not is_shortened:
            return word
    return None


def _is_side_form(word: Word) -> bool:
    """Such as カアイイ for 可愛い."""
    return word.features.form_base != word.features.lemma_kana


def _native_noun(kanji: str) -> Word | None:
    nouns = [word for word in listed_words(kanji) if word.pos2 in ("普通名詞", "数詞")]
    if any(word.pos2 == "数詞" for word in nouns):
        return None
    return next((word for word in nouns if word.origin == "和"), None)


def _okurigana_of(spelling: str) -> int:
    found = _FINAL_KANA.search(spelling)
    return len(found[0]) if found else 0


def _lengthened(tail: str, kana: str) -> str:
    head = kana[: -len(tail)]
    return (head if head.endswith(LONG) else head + LONG) + tail


def _with_ending(ending: str, kana: str) -> str:
    """An adjective's reading, with the typed ending in place of its い."""
    stem, stop = kana[:-1], "ッ" if ending[-1] in "っッ" else ""
    if ending[0] in "っッ":
        return stem + stop
    *head, last = split_moras(stem) or [""]
    *consonant, vowel = MORA_PHONEMES.get(last, ("",))
    melted = _MELTED.get(vowel)
    if melted and melted == _MELTING_KANA.get(ending[0]):
        onset = "".join(consonant)
        onset = _SAME_CONSONANT.get(onset, onset) if melted == "i" else onset
        plain = (melted,) if onset in ("", "y", "w") else (onset, melted)
        stem = "".join(head) + PHONEMES_MORA.get(plain, last)
    return (stem if stem.endswith(LONG) else stem + LONG) + stop


@cache
def _interjection(kana: str) -> Word:
    """With nothing before it to mark, は or へ is a gasp or a stammer, and no particle."""
    word = _listed(kana, ("感動詞",))
    assert word is not None
    return word
