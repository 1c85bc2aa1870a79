"""Whether a spelling can be read as some kana at all, in any context."""

from functools import lru_cache
from typing import Final

from tts_frontend.kana import LONG, fold, is_katakana, plain_spelling, to_katakana, voiced
from tts_frontend.progress import Work, spend
from tts_frontend.readers.japanese.entries import entries_spelled
from tts_frontend.readers.japanese.spellings import SPELLINGS
from tts_frontend.readers.japanese.tries import Table
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import listed_words

#: A spelling -> its readings that no other table has, a name's marked with NAME_MARK.
RARE_READINGS: Final = Table("rare_readings")
NAME_MARK: Final = "@"

_LONGEST_WORD: Final = 8
_GAPS: Final = " \u3000・"
_CLIPPED: Final = "ツチクキ"
_P_SOUNDS: Final = dict(zip("ハヒフヘホ", "パピプペポ", strict=True))
_OTHER_SOUNDS: Final = {
    "ハ": ("ワ",), "ヘ": ("エ",), "ヶ": ("カ", "ガ", "ケ", "コ"), "ヵ": ("カ", "ガ"), "ケ": ("ガ",),
    "ツ": ("ッ",),
}  # fmt: skip


class Sounds:
    """Katakana, to be compared whatever the spelling of its long vowels."""

    def __init__(self, kana: str) -> None:
        self.spelled: Final = plain_spelling(kana)
        self.folded: Final = fold(kana)

    def holds(self, other: "Sounds", start: int) -> bool:
        if start < 0 or start + len(other.folded) > len(self.folded):
            return False
        for index in range(len(other.folded)):
            spelled, folded = ord(self.spelled[start + index]), ord(self.folded[start + index])
            sound = ord(other.folded[index])
            if sound != spelled and sound != folded and ord(other.spelled[index]) != spelled:
                return False
        return True


def can_read(spelling: str, kana: str, as_name: bool = False) -> bool:
    return 0 in readable_starts(spelling, kana, as_name)


def readable_starts(text: str, kana: str, as_name: bool = False) -> list[int]:
    """Each offset, in order, from which the rest of the text can be read as the katakana.

    `as_name` allows the readings that kanji have only in names.
    """
    spend(Work.RUBY_TRIES, 1)
    sounds = Sounds(kana)
    starts: set[int] = set()
    pending = [(len(text), len(kana))]
    seen = set(pending)
    while pending:
        end, left = pending.pop()
        if not left:
            starts.add(end)
            continue
        for step in _steps_back(text, end, sounds, left, as_name):
            if step not in seen:
                seen.add(step)
                pending.append(step)
    return sorted(starts)


def _steps_back(
    text: str, end: int, sounds: Sounds, left: int, as_name: bool
) -> list[tuple[int, int]]:
    """How much text and kana is left once the last word or character is matched."""
    if not end:
        return []
    if text[end - 1] in _GAPS:
        return [(end - 1, left)]
    steps: list[tuple[int, int]] = []
    for start in range(max(end - _LONGEST_WORD, 0), end):
        spelling = text[start - 1] if text[start:end] == "々" and start else text[start:end]
        if len(spelling) > 1 and not has_kanji(spelling):
            continue
        for reading in _readings(spelling, as_name):
            rest = left - len(reading.folded)
            if sounds.holds(reading, rest):
                steps.append((start, rest))
                # The ノ of 一宮 and 藤原道長 is not written.
                if as_name and rest > 1 and sounds.spelled[rest - 1] == "ノ":
                    steps.append((start, rest - 1))
    return steps


@lru_cache(maxsize=8192)
def _readings(spelling: str, as_name: bool) -> list[Sounds]:
    if has_kanji(spelling):
        listed = listed_readings(spelling) + _rare_readings(spelling, as_name)
        return [Sounds(kana) for kana in {one for kana in listed for one in _in_compounds(kana)}]
    kana = to_katakana(spelling)
    own = ["ア", "イ", "ウ", "エ", "オ", LONG] if kana == LONG else [kana, voiced(kana)]
    return [Sounds(one) for one in [*own, *_OTHER_SOUNDS.get(kana, ())] if is_katakana(one)]


def listed_readings(spelling: str) -> list[str]:
    """What UniDic and our own words give for the whole spelling, as it is said."""
    readings = [word.pron for word in listed_words(spelling)]
    if spelling in SPELLINGS.prefixes(spelling, 0, len(spelling)):
        readings += [entry.kana for entry in entries_spelled(spelling)]
    return [kana for kana in dict.fromkeys(readings) if is_katakana(kana)]


def reopen() -> None:
    RARE_READINGS.reopen()
    _readings.cache_clear()


def _rare_readings(spelling: str, as_name: bool) -> list[str]:
    cells = RARE_READINGS.look_up(spelling).split()
    return [cell.lstrip(NAME_MARK) for cell in cells if as_name or cell[0] != NAME_MARK]


def _in_compounds(kana: str) -> list[str]:
    forms = [kana, voiced(kana), _P_SOUNDS.get(kana[0], kana[0]) + kana[1:]]
    is_clipped = len(kana) > 1 and kana[-1] in _CLIPPED
    return forms + [form[:-1] + "ッ" for form in forms] if is_clipped else forms
