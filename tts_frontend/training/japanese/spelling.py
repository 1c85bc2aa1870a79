"""Shares a word's kana among its characters, which tells long vowels from morpheme edges."""

from functools import cache

from tts_frontend.japanese.tagger import tag
from tts_frontend.kana import fold, is_katakana, mark_long_vowels, to_katakana, voiced
from tts_frontend.training.japanese.sources import kanji_readings

_TO_STEM = str.maketrans("ウクグスツヌブムル", "イキギシチニビミリ")
_TO_P = str.maketrans("ハヒフヘホ", "パピプペポ")
_SAME_VOICED = str.maketrans("ヂヅ", "ジズ")
_NEVER_FIRST = "ァィゥェォャュョンッー"
_GUESS_COST = 10

_kanjidic = cache(kanji_readings)


@cache
def character_readings(char: str) -> frozenset[str]:
    """Every way in which a character may be spelled inside a word, sound changes included."""
    if char in "ヶケヵ":
        return frozenset("カガケコ")
    if is_katakana(kana := to_katakana(char)):
        return frozenset([kana])
    if char not in _kanjidic():
        return frozenset()
    on, kun, names = _kanjidic()[char]
    plain = {*on, *names}
    for reading in kun:
        stem, _, okurigana = reading.partition(".")
        plain |= {stem, stem + okurigana[:-1], stem + okurigana, stem + okurigana.translate(_TO_STEM)}
    plain |= {kana[:-1] + "ッ" for kana in plain if len(kana) > 1 and kana[-1] in "キクチツ"}
    changed = {voiced(kana) for kana in plain}
    changed |= {kana.translate(_SAME_VOICED) for kana in changed}
    changed |= {kana[:1].translate(_TO_P) + kana[1:] for kana in plain}
    return frozenset((plain | changed) - {""})


def share_out(surface: str, kana: str) -> list[str] | None:
    """One cell of kana for each character; None if the word's own kana contradict the reading.

    Where a run of kanji is read as a whole (今日), its first cell takes all of the kana.
    """
    chars = [surface[i - 1] if char == "々" and i else char for i, char in enumerate(surface)]

    @cache
    def best(at: int, used: int) -> tuple[int, tuple[str, ...]] | None:
        if at == len(chars) or kana[used : used + 1] == "":
            return (0, ()) if (at, used) == (len(chars), len(kana)) else None
        readings = character_readings(chars[at])
        ways = [
            (rest[0], (kana[used:end], *rest[1]))
            for end in range(used + 1, min(used + 6, len(kana)) + 1)
            if kana[used:end] in readings and (rest := best(at + 1, end))
        ]
        if not any(cost == 0 for cost, _ in ways) and kana[used] not in _NEVER_FIRST:
            for width in range(1, _kanji_run(chars, at) + 1):
                for end in range(used + 1, min(used + 3 + 2 * width, len(kana)) + 1):
                    if kana[end : end + 1] != "ー" and (rest := best(at + width, end)):
                        cells = (kana[used:end], *[""] * (width - 1), *rest[1])
                        ways.append((rest[0] + _GUESS_COST + width, cells))
        return min(ways, default=None)

    found = best(0, 0)
    return list(found[1]) if found else None


def _kanji_run(chars: list[str], start: int) -> int:
    end = start
    while end < min(len(chars), start + 4) and not is_katakana(to_katakana(chars[end])):
        end += 1
    return end - start


def pronounce(surface: str, kana: str) -> list[str] | None:
    """The cells of `share_out` as they sound: long vowels marked, and particles as spoken."""
    spelled = share_out(surface, kana)
    if spelled is None:
        return None
    cells = [mark_long_vowels(cell) for cell in spelled]
    position = 0
    for word in tag(surface):
        end = position + len(word.surface)
        is_kana = is_katakana(to_katakana(word.surface))
        same = fold(word.pron) == fold("".join(cells[position:end]))
        if len(word.pron) == end - position and is_kana and (same or word.pos1 == "助詞"):
            cells[position:end] = word.pron
        position = end
    return cells
