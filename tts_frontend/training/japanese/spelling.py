"""Shares a word's kana among its characters, which tells long vowels from morpheme edges."""

import heapq
from functools import cache

from tts_frontend.kana import fold, is_katakana, mark_long_vowels, to_katakana, voiced
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.sources import kanji_readings

_TO_STEM = str.maketrans("ウクグスツヌブムル", "イキギシチニビミリ")
_TO_P = str.maketrans("ハヒフヘホ", "パピプペポ")
_SAME_VOICED = str.maketrans("ヂヅ", "ジズ")
_NEVER_FIRST = "ァィゥェォャュョンッー"
_GUESS_COST = 10
_LONGEST_CELL = 7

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
        plain |= {
            stem,
            stem + okurigana[:-1],
            stem + okurigana,
            stem + okurigana.translate(_TO_STEM),
        }
    plain |= {kana[:-1] + "ッ" for kana in plain if len(kana) > 1 and kana[-1] in "キクチツ"}
    plain |= {kana + "ノ" for kana in plain}  # 蘇我馬子 and 八岐大蛇 leave their の unwritten.
    changed = {voiced(kana) for kana in plain}
    changed |= {kana.translate(_SAME_VOICED) for kana in changed}
    changed |= {kana[:1].translate(_TO_P) + kana[1:] for kana in plain}
    return frozenset((plain | changed) - {""})


def share_out(surface: str, kana: str) -> list[str] | None:
    """One cell of kana for each character; None if the word's own kana contradict the reading.

    Where a run of kanji is read as a whole (今日), its first cell takes all of the kana.
    """
    chars = [surface[i - 1] if char == "々" and i else char for i, char in enumerate(surface)]

    return _share_exactly(chars, kana) or _share_with_guesses(chars, kana)


def _share_exactly(chars: list[str], kana: str) -> list[str] | None:
    if not chars:
        return None if kana else []
    readings = character_readings(chars[0])
    for end in range(1, min(_LONGEST_CELL, len(kana)) + 1):
        if kana[:end] in readings and (rest := _share_exactly(chars[1:], kana[end:])) is not None:
            return [kana[:end], *rest]
    return None


def _share_with_guesses(chars: list[str], kana: str) -> list[str] | None:
    """The sharing with the fewest and shortest runs of kanji that KANJIDIC2 cannot explain."""
    heap: list[tuple[int, int, tuple[str, ...]]] = [(0, 0, ())]
    seen = set()
    while heap:
        cost, used, cells = heapq.heappop(heap)
        at = len(cells)
        if (at, used) == (len(chars), len(kana)):
            return list(cells)
        if at == len(chars) or used == len(kana) or (at, used) in seen:
            continue
        seen.add((at, used))
        for end in range(used + 1, min(used + _LONGEST_CELL, len(kana)) + 1):
            cell = kana[used:end]
            if cell in character_readings(chars[at]):
                heapq.heappush(heap, (cost, end, (*cells, cell)))
            elif cell[0] not in _NEVER_FIRST:
                for width in range(1, _kanji_run(chars, at) + 1):
                    guess = (*cells, cell, *[""] * (width - 1))
                    heapq.heappush(heap, (cost + _GUESS_COST + width, end, guess))
    return None


def _kanji_run(chars: list[str], start: int) -> int:
    end = start
    while end < min(len(chars), start + 3) and has_kanji(chars[end]):
        end += 1
    return end - start


def pronounce(surface: str, kana: str, *, is_phrase: bool = False) -> list[str] | None:
    """The cells of `share_out` as they sound: long vowels marked, and particles as spoken."""
    spelled = share_out(surface, kana)
    if spelled is None:
        return None
    cells = [mark_long_vowels(cell) for cell in spelled]
    position, has_host = 0, False
    for word in tag(surface):
        end = position + len(word.surface)
        is_kana = is_katakana(to_katakana(word.surface))
        same = fold(word.pron) == fold("".join(cells[position:end]))
        # In a noun such as はえ座, what MeCab takes for a particle is none.
        is_particle = is_phrase and has_host and word.pos1 == "助詞"
        if len(word.pron) == end - position and is_kana and (same or is_particle):
            cells[position:end] = word.pron
        position, has_host = end, word.pos1 != "接頭辞"
    return cells
