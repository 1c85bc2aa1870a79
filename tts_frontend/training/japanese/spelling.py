"""Shares a word's kana among its characters, which tells long vowels from morpheme edges."""

import heapq
from functools import cache, lru_cache
from itertools import accumulate, pairwise

from tts_frontend.kana import LONG, fold, is_katakana, mark_long_vowels, to_katakana, voiced
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.sources import kanji_readings

_TO_STEM = str.maketrans("ウクグスツヌブムル", "イキギシチニビミリ")
_TO_P = str.maketrans("ハヒフヘホ", "パピプペポ")
_SAME_VOICED = str.maketrans("ヂヅ", "ジズ")
_NEVER_FIRST = "ァィゥェォャュョンッー"
_GUESS_COST = 10
_LONGEST_CELL = 7

_PARTICLES = {"は": "ワ", "へ": "エ"}
# What a first ウ or イ folds to when the character before it ends in o or e.
_FOLDED_FIRST = {"ウ": "オ", "イ": "エ"}

_kanjidic = cache(kanji_readings)
folded = lru_cache(maxsize=1_000_000)(fold)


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


@cache
def _sounds(char: str) -> frozenset[str]:
    """Its readings as they may look inside a folded word."""
    sounds = {fold(kana) for kana in character_readings(char)}
    sounds |= {_FOLDED_FIRST.get(kana[:1], kana[:1]) + kana[1:] for kana in sounds}
    return frozenset(sounds | set(_PARTICLES.get(char, "アイウエオ" * (char == LONG))))


def is_explained(char: str, cell: str) -> bool:
    """Whether KANJIDIC2 knows the character to be read so."""
    return fold(cell) in _sounds(char)


def is_spelled_by(surface: str, kana: str) -> bool:
    """Whether KANJIDIC2 explains all of a word's reading."""
    return _share_exactly(_repeated(surface), fold(kana)) is not None


def _repeated(surface: str) -> list[str]:
    return [surface[at - 1] if char == "々" and at else char for at, char in enumerate(surface)]


def share_out(surface: str, kana: str) -> list[str] | None:
    """One cell of kana for each character; None if the word's own kana contradict the reading.

    Where a run of kanji is read as a whole (今日), its first cell takes all of the kana.
    """
    chars, sound = _repeated(surface), fold(kana)
    if len(sound) != len(kana):
        return None
    cells = _share_exactly(chars, sound) or _share_with_guesses(chars, sound, kana)
    if cells is None:
        return None
    return [kana[start:end] for start, end in pairwise([0, *accumulate(map(len, cells))])]


def _share_exactly(chars: list[str], kana: str) -> list[str] | None:
    if not chars:
        return None if kana else []
    readings = _sounds(chars[0])
    for end in range(1, min(_LONGEST_CELL, len(kana)) + 1):
        if kana[:end] in readings and (rest := _share_exactly(chars[1:], kana[end:])) is not None:
            return [kana[:end], *rest]
    return None


def _share_with_guesses(chars: list[str], kana: str, spelled: str) -> list[str] | None:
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
            if cell in _sounds(chars[at]):
                heapq.heappush(heap, (cost, end, (*cells, cell)))
            elif spelled[used] not in _NEVER_FIRST:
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
        is_particle = (
            has_host and word.pos1 == "助詞" and (is_phrase or _is_direction(surface, position))
        )
        if len(word.pron) == end - position and is_kana and (same or is_particle):
            cells[position:end] = word.pron
        position, has_host = end, word.pos1 != "接頭辞"
    return cells


def _is_direction(surface: str, position: int) -> bool:
    """Whether a へ has a kanji before it and no hiragana after it, as in 上へ上へ."""
    following = surface[position + 1 : position + 2]
    is_alone = has_kanji(surface[position - 1]) and not "ぁ" <= following <= "ゖ"
    return surface[position] == "へ" and is_alone
