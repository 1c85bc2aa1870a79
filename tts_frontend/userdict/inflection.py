"""Where one of MeCab's cuts parts a stem from its ending, and so lies inside a word."""

from typing import Final

from tts_frontend.tagging.word import Word

INFLECTED: Final = ("動詞", "形容詞")
# The forms that look like a noun: 入り, 見, 高.
_BARE_STEMS: Final = ("連用形-一般", "未然形-一般", "語幹-一般")
_ENDINGS: Final = ("て", "ば", "ながら", "つつ", "たり", "さ", "め", "げ")
_FOLLOW_NOUNS_TOO: Final = ("だ", "です", "らしい")


def is_stem(word: Word, after: Word | None) -> bool:
    is_inflected = word.pos1 in INFLECTED and _is_ending(after)
    return is_inflected and word.features.conjugation_form in _BARE_STEMS


def inflects(before: Word | None, word: Word) -> bool:
    return before is not None and before.pos1 in INFLECTED and _is_ending(word)


def _is_ending(word: Word | None) -> bool:
    if word is None:
        return False
    if word.pos1 == "助動詞":
        return word.features.lemma not in _FOLLOW_NOUNS_TOO
    return word.pos1 in ("助詞", "接尾辞") and word.surface in _ENDINGS
