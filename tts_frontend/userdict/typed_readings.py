"""What people type, turned into what we keep."""

import re
import unicodedata

from tts_frontend.kana import is_katakana, mark_long_vowels, to_katakana
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word

_OTHER_WIDTH = re.compile("[\u3000！-\uffee]+")
_WORD_GAP = re.compile(r"[\s・]+")
_HIRAGANA = re.compile("[ぁ-ゖ]")
_VOICING_MARKS = str.maketrans("゛゜", "\u3099\u309a")
_RARE_KANA = str.maketrans(
    {"ヵ": "カ", "ヶ": "ケ", "ヷ": "ヴァ", "ヸ": "ヴィ", "ヹ": "ヴェ", "ヺ": "ヴォ"}
)


def fold_width(text: str) -> str:
    """ＡＩ gives AI and ｶﾞ gives ガ. Unlike NFKC, this leaves ㈱ and ² as they were typed."""
    narrow = _OTHER_WIDTH.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return unicodedata.normalize("NFC", narrow)


def typed_reading(typed: str, spelling: str = "") -> str | None:
    """The katakana for a reading typed in any kana, or None if it holds anything else.

    Katakana is taken as it sounds. Hiragana is how a reading is spelled, so とうきょう gives
    トーキョー, and the spelling's words tell where that is wrong: 井上 is イノウエ.
    """
    if is_katakana(typed):
        return typed
    typed = fold_width(typed.translate(_VOICING_MARKS))
    words = [to_katakana(word).translate(_RARE_KANA) for word in _WORD_GAP.split(typed)]
    kana = "".join(words)
    if not is_katakana(kana):
        return None
    if not _HIRAGANA.search(typed):
        return kana
    if len(words) > 1:
        return "".join(map(mark_long_vowels, words))
    if mark_long_vowels(kana) == kana and "は" not in spelling and "へ" not in spelling:
        return kana
    return _pronounce(kana, tag(spelling))


def _pronounce(kana: str, words: list[Word]) -> str:
    """Take the dictionary's sound for the words at each end that it spells the same way."""
    sounds = [_sound(word, words[index - 1] if index else None) for index, word in enumerate(words)]
    head = tail = ""
    while sounds and kana.startswith(sounds[0][0]):
        spelled, said = sounds.pop(0)
        head, kana = head + said, kana.removeprefix(spelled)
    while sounds and kana.endswith(sounds[-1][0]):
        spelled, said = sounds.pop()
        tail, kana = said + tail, kana.removesuffix(spelled)
    return head + mark_long_vowels(kana) + tail


def _sound(word: Word, previous: Word | None) -> tuple[str, str]:
    """A word's kana as spelled and as said. "*" matches no reading."""
    spelled, said = word.features.kana, word.pron
    # Names in kana are cut at random: the は of このは is no particle, and ゆ|う is one sound.
    after_kanji = previous is not None and not _HIRAGANA.fullmatch(previous.surface[0])
    if len(said) != len(spelled) or (_HIRAGANA.fullmatch(word.surface[0]) and not after_kanji):
        return "*", ""
    if word.pos1 == "助詞":
        return spelled, said
    # Of the dictionary's sound only the long vowels are taken: the user chose the rest.
    return spelled, "".join(b if b == "ー" else a for a, b in zip(spelled, said, strict=True))
