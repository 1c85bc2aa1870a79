"""Compounds and names that read differently from the words that UniDic cuts them into.

A record is the reading with "|" between characters, the log odds that a match is real before
its context is seen, and its source, which owns the weights for that context.
"""

from math import exp
from typing import Final

from tts_frontend.pieces import Part, Role
from tts_frontend.readers.japanese.context_features import kind_after, kind_before
from tts_frontend.readers.japanese.plan import FUNCTION_WORDS, Plan, script_mark
from tts_frontend.readers.japanese.tries import COMPOUNDS
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of, hash_of_character

LONGEST_SPELLING: Final = 12
#: The owner of the weights that compounds of every source share.
ANY_SOURCE: Final = "compound"
#: The source of the compounds that were labelled for this project.
REVIEWED: Final = "reviewed"

_ANY_SOURCE: Final = hash_of(ANY_SOURCE)
_WORDS_BEFORE_NUMERAL: Final = 2
_WORD_OUTWEIGHS_NUMBER: Final = 0.5
_NAME_OUTWEIGHS_NUMBER: Final = 0.75


class Compound:
    """Covers `plans[start:end]`. `cells` holds the kana of each character."""

    def __init__(self, start: int, end: int, record: str) -> None:
        cells, weight, source = record.split("\t")
        self.start: Final = start
        self.end: Final = end
        self.cells: Final = cells.split("|")
        self.kana: Final = cells.replace("|", "")
        self.weight: Final = float(weight) if weight else 0.0
        self.source: Final = source


def followed_by(char: str) -> int:
    """The feature that marks a word which some compound continues with this character."""
    return hash_of_character(char)


def find_compound(plans: list[Plan], start: int, limit: int) -> Compound | None:
    """The longest compound that starts at a word and ends with one, before `limit`."""
    first = plans[start]
    if not first.leads or start + 1 >= limit:
        return None
    # Few words pass these tests, which are far quicker than the trie.
    following = plans[start + 1].surface[0]
    if not first.followers & script_mark(following):
        return None
    if first.word.known and not WEIGHTS.get(first.hash + followed_by(following)):
        return None
    end, length = start, 0
    while end < limit and length < LONGEST_SPELLING:
        length += len(plans[end].surface)
        end += 1
    spelling = "".join([plans[index].surface for index in range(start, end)])
    found: list[str] = COMPOUNDS.trie.prefixes(spelling[:LONGEST_SPELLING])
    for key in reversed(found):
        while length > len(key):
            end -= 1
            length -= len(plans[end].surface)
        if length == len(key) and end > start + 1 and not _ends_in_verb_stem(plans, end):
            return Compound(start, end, COMPOUNDS.look_up(key))
    return None


def _ends_in_verb_stem(plans: list[Plan], end: int) -> bool:
    """A bare kanji such as the 来 of 昨日来た takes its reading from the ending after it."""
    last = plans[end - 1]
    is_stem = len(last.surface) == 1 and last.word.pos1 == "動詞"
    return is_stem and end < len(plans) and plans[end].word.pos1 == "助動詞"


def compound_around(plans: list[Plan], start: int, end: int, first: int) -> int | None:
    """The end of a word that holds kanji which look like a number, `plans[start:end]`.

    Only the words from `first` on are free to be in it.
    """
    for head in range(max(start - _WORDS_BEFORE_NUMERAL, first), start + 1):
        compound = find_compound(plans, head, len(plans))
        if compound is None or compound.end <= start:
            continue
        if compound.source == REVIEWED and compound.end >= end:
            return compound.end
        if head == start and compound.end <= end:
            continue
        # Some surnames are spelled like a date, and the date is far likelier.
        is_name = not compound.source.startswith(("jmdict", REVIEWED))
        if is_name and head == start and plans[end].foreign:
            continue
        needed = _NAME_OUTWEIGHS_NUMBER if is_name else _WORD_OUTWEIGHS_NUMBER
        if compound_probability(plans, compound) > needed:
            return compound.end
    return None


def compound_features(plans: list[Plan], compound: Compound) -> list[int]:
    """What tells whether the spelling is the compound here: how it was cut, and its neighbours."""
    shape = "".join([_shape(plan) for plan in plans[compound.start : compound.end][:4]])
    return [hash_of(shape), kind_before(plans, compound.start), kind_after(plans, compound.end)]


def _shape(plan: Plan) -> str:
    word = plan.word
    if word.pos1 in FUNCTION_WORDS:
        return "の"
    if word.pos1 in ("接頭辞", "接尾辞"):
        return word.pos1[1]
    if word.pos2 == "固有名詞":
        return "固"
    return "字" if len(plan.surface) == 1 else "語"


def compound_probability(plans: list[Plan], compound: Compound) -> float:
    score = compound.weight
    source = hash_of(compound.source)
    for feature in compound_features(plans, compound):
        score += WEIGHTS.get(_ANY_SOURCE + feature) + WEIGHTS.get(source + feature)
    return 1.0 / (1.0 + exp(-score))


def compound_parts(inside: list[Plan], characters: list[str]) -> tuple[Part, ...]:
    """Shares the kana of each character among the words. One that gets none joins the last."""
    parts: list[Part] = []
    position = 0
    for plan in inside:
        cells = characters[position : position + len(plan.surface)]
        position += len(plan.surface)
        text, kana = plan.surface, "".join(cells)
        if parts and not cells[0]:
            joined = parts.pop()
            text, kana = joined.text + text, joined.kana + kana
        word = next((choice.word for choice in plan.choices if choice.kana == kana), plan.word)
        parts.append(Part(text, kana, Role.WORD, word))
    return tuple(parts)
