"""The ways to leave MeCab's cut at a word and come back to it.

A detour is an entry, or the near path that cuts a rare word in two. Where it ends inside one of
MeCab's words, it goes on with another entry, or with MeCab's best path from there.
"""

from typing import Final

from mypy_extensions import mypyc_attr

from tts_frontend.pieces import Piece
from tts_frontend.readers.japanese.entries import LONGEST_SPELLING, Entry, Family, entries_starting
from tts_frontend.readers.japanese.marks import followed_by, script_mark
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import Plan, plan_of
from tts_frontend.readers.japanese.register import Register, register_at
from tts_frontend.readers.japanese.weights import WEIGHTS
from tts_frontend.readers.numbers import read_number
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import tag, tag_after
from tts_frontend.tagging.word import Word

#: An entry of each family is, to the words around it, like this word of UniDic's.
STAND_INS: Final[dict[Family, str]] = {
    Family.NOUN: "会社", Family.PHRASE: "会社", Family.SURNAME: "鈴木", Family.GIVEN_NAME: "太郎",
    Family.PERSON: "太郎", Family.PLACE: "東京", Family.ADDRESS: "東京", Family.TITLE: "会社",
    Family.NEAR_PATH: "会社",
}  # fmt: skip

_WORDS_RETAGGED: Final = 3
_NAMES: Final = (Family.GIVEN_NAME, Family.PERSON, Family.ADDRESS)


@mypyc_attr(acyclic=True)
class Detour:
    """Replaces `plans[start:end]` by its entries, then its words, then its number."""

    def __init__(
        self, start: int, end: int, entries: list[Entry], words: list[Plan], number: list[Piece]
    ) -> None:
        self.start: Final = start
        self.end: Final = end
        self.entries: Final = entries
        self.words: Final = words
        self.number: Final = number
        #: Its log odds against MeCab's words, once it has been weighed.
        self.score = 0.0


def may_branch(plans: list[Plan], index: int) -> bool:
    """Few words pass this test, which is far quicker than looking for their detours."""
    plan = plans[index]
    if plan.split or (plan.is_surname and _may_start_name(plans, index)):
        return True
    return (plan.followers != 0 or plan.foreign) and _may_start_entry(plans, index)


def _may_start_name(plans: list[Plan], index: int) -> bool:
    return index + 1 < len(plans) and plans[index + 1].has_kanji


def _may_start_entry(plans: list[Plan], index: int) -> bool:
    plan = plans[index]
    if plan.has_kanji and (plan.foreign or not plan.kana):
        return True
    if index + 1 == len(plans):
        return False
    following = plans[index + 1].surface[0]
    if not plan.followers & script_mark(following):
        return False
    return not plan.word.pron or WEIGHTS.get(plan.hash + followed_by(following)) != 0.0


def detours_from(passage: Passage, index: int, stop: int) -> list[Detour]:
    """Those that start at a word, and end before word `stop`."""
    plans = passage.plans
    plan = plans[index]
    detours: list[Detour] = []
    is_word = index not in passage.numbers
    is_name = is_word and plan.is_surname and _may_start_name(plans, index)
    if is_name or _may_start_entry(plans, index):
        offset = passage.analysis.starts[index]
        shortest = _shortest_entry(passage, index)
        for entry in _entries_at(passage, offset, stop):
            end = offset + len(entry.spelling)
            if len(entry.spelling) >= shortest:
                detours += _through(passage, index, [entry], end, stop)
            elif is_name and entry.family == Family.SURNAME and entry.spelling == plan.surface:
                detours += _with_second(passage, index, entry, end, stop)
    if is_word and plan.split:
        detours += _split(passage, index, stop)
    return detours


def _shortest_entry(passage: Passage, index: int) -> int:
    """Another reading of the very word is word choice's, and of the very number its reader's."""
    plan, number = passage.plans[index], passage.numbers.get(index)
    if number is None:
        return max(len(plan.surface) + bool(plan.kana), 2)
    _, last, pieces = number
    is_alone = last not in passage.numbers and not _follows_number(passage, index)
    # That reader knows today's usage, in which 一月 is seldom ヒトツキ.
    is_open = is_alone and register_at(passage.plans, index) is Register.LITERATURE
    return pieces[-1].end - pieces[0].start + (not is_open)


def _follows_number(passage: Passage, index: int) -> bool:
    return not passage.starts_step(index - 1) or index - 1 in passage.numbers


def _entries_at(passage: Passage, offset: int, stop: int) -> list[Entry]:
    limit = min(passage.analysis.starts[stop], offset + LONGEST_SPELLING)
    return entries_starting(passage.text, offset, limit)


def _through(
    passage: Passage, index: int, entries: list[Entry], offset: int, stop: int
) -> list[Detour]:
    """The detours that begin with these entries, which end at the offset."""
    family = entries[-1].family
    end = passage.step_at(offset)
    if end is not None:
        detours = [Detour(index, end, entries, [], [])]
    elif has_kanji(passage.text[offset]) or family in _NAMES:
        words = tag_after(STAND_INS[family], passage.text[offset : _reach(passage, offset, stop)])
        detours = _back_to_the_cut(passage, index, entries, words, offset, stop)
    else:
        return []
    if len(entries) == 1 and (end is None or family == Family.SURNAME):
        detours += _with_second(passage, index, entries[0], offset, stop)
    return detours


def _with_second(
    passage: Passage, index: int, first: Entry, offset: int, stop: int
) -> list[Detour]:
    """A given name may follow a surname. Any word may follow one that ends inside MeCab's."""
    is_back = passage.step_at(offset) is not None
    detours: list[Detour] = []
    for entry in _entries_at(passage, offset, stop):
        if entry.family == Family.GIVEN_NAME:
            fits = first.family == Family.SURNAME
        else:
            fits = not is_back and len(entry.spelling) > 1
        if fits:
            detours += _through(passage, index, [first, entry], offset + len(entry.spelling), stop)
    return detours


def _split(passage: Passage, index: int, stop: int) -> list[Detour]:
    text, start = passage.text, passage.analysis.starts[index]
    cut = start + passage.plans[index].split
    # MeCab takes a space for the edge of a word, and for nothing more.
    forced = f"{text[start:cut]} {text[cut : _reach(passage, cut, stop)]}"
    words = tag_after(passage.plans[index - 1].surface, forced) if index else tag(forced)
    words = [word for word in words if word.surface != " "]
    return _back_to_the_cut(passage, index, [], words, start, stop)


def _reach(passage: Passage, offset: int, stop: int) -> int:
    """How far the text after an offset is tagged anew."""
    end = min(passage.analysis.index_at(offset) + _WORDS_RETAGGED, stop)
    while not passage.starts_step(end):
        end += 1
    return passage.analysis.starts[end]


def _back_to_the_cut(
    passage: Passage, index: int, entries: list[Entry], words: list[Word], offset: int, stop: int
) -> list[Detour]:
    plans: list[Plan] = []
    for at, word in enumerate(words):
        if plan_of(word).foreign and (number := _number_at(passage, words[at:], offset)):
            end = passage.step_at(number[-1].end)
            return [Detour(index, end, entries, plans, number)] if end and end <= stop else []
        plans.append(plan_of(word))
        offset += len(word.surface)
        if end := passage.step_at(offset):
            return [Detour(index, end, entries, plans, [])]
    return []


def _number_at(passage: Passage, words: list[Word], offset: int) -> list[Piece] | None:
    """The number that a detour lays bare, as it does 七冠 in 聡太七冠."""
    analysis = passage.analysis
    first = analysis.index_at(offset)
    last = analysis.index_at(offset + sum([len(word.surface) for word in words]))
    head = tag(analysis.text[analysis.starts[first] : offset])
    recut = analysis.copy()
    recut.replace(first, last, head + words)
    return read_number(recut, offset)
