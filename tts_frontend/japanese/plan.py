"""What is worked out once about each word."""

import re

from tts_frontend.japanese.word import Word
from tts_frontend.kana import fold, is_katakana, plain_spelling, to_katakana
from tts_frontend.numbers import may_start_number

_JAPANESE = re.compile("[ぁ-ゖァ-ヶー々〆、。㐀-鿿\U00020000-\U0003ffff]+")


class Plan:
    __slots__ = ("foreign", "kana", "word")

    def __init__(self, word: Word) -> None:
        self.word = word
        self.foreign = not _JAPANESE.fullmatch(word.surface) or may_start_number(word)
        kana = plain_spelling(to_katakana(word.surface))
        if word.surface in "、。":
            self.kana = word.surface
        elif is_katakana(word.surface) and fold(kana) != fold(word.pron):
            self.kana = kana
        else:
            self.kana = word.pron or (kana if is_katakana(kana) else "")
        word.plan = self


def plans_of(words: list[Word]) -> list[Plan]:
    return [word.plan or Plan(word) for word in words]
