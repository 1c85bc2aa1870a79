"""Sentences as people type them, without a particle or a comma: 今、夫が gives 今夫が.

The words that then meet must still be read as they were apart.
"""

from collections import Counter
from collections.abc import Iterable, Iterator

from tts_frontend.normalize import normalize
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.script import has_kanji, is_noun_script
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.options import options_of
from tts_frontend.training.japanese.sentence import Label, Origin, Sentence, labelled_sentence

_DROPPED_AFTER_ADVERB = ("、", "は", "を", "が")
_DROPPED_BEFORE_PREDICATE = ("を", "が", "は")
_PREDICATES = ("動詞", "形容詞", "形状詞", "副詞")
_MOST_OF_A_PAIR = 2


def from_labelled(sentences: Iterable[Sentence]) -> Iterator[Sentence]:
    for sentence in sentences:
        analysis = sentence.passage.analysis
        for index in _droppable(sentence.passage.plans):
            edges = analysis.starts[index - 1 : index + 3]
            before, after = sentence.heard(*edges[:2]), sentence.heard(*edges[2:])
            if any(sentence.is_labelled(*span) for span in (edges[:2], edges[2:])):
                yield _without(analysis, index, before, after)


def from_plain_text(texts: list[str], inventory: Inventory) -> Iterator[Sentence]:
    """Where a lone kanji is on one side, and neither word can be read in another way."""
    seen: Counter[tuple[str, str]] = Counter()
    for text in progress(texts, "dropping particles"):
        analysis = Analysis(normalize(text).text)
        plans = plans_of(analysis.words)
        for index in _droppable(plans):
            before, after = plans[index - 1], plans[index + 1]
            pair = before.surface, after.word.base
            if 1 in (len(before.surface), len(after.surface)) and seen[pair] < _MOST_OF_A_PAIR:
                readings = [sure_reading(plan, inventory) for plan in (before, after)]
                if all(readings) and not plans[max(index - 2, 0)].topic:
                    seen[pair] += 1
                    yield _without(analysis, index, *readings)


def _droppable(plans: list[Plan]) -> Iterator[int]:
    for index in range(1, len(plans) - 1):
        before, mark, after = plans[index - 1 : index + 2]
        meets = has_kanji(before.surface[-1]) and is_noun_script(after.surface[0])
        if not (meets and after.topic and before.word.pos1 in ("名詞", "代名詞", "接尾辞")):
            continue
        is_adverb = before.word.pos3 == "副詞可能" or before.word.pos1 == "代名詞"
        is_predicate = after.word.pos1 in _PREDICATES or after.word.pos3 == "サ変可能"
        if (is_adverb and mark.surface in _DROPPED_AFTER_ADVERB) or (
            is_predicate and mark.surface in _DROPPED_BEFORE_PREDICATE
        ):
            yield index


def sure_reading(plan: Plan, inventory: Inventory) -> str:
    pick, *rivals = options_of(plan, inventory)
    is_sure = not rivals or (pick.is_usual and len(inventory.usual.get(plan.word.base, ())) == 1)
    return pick.kana if is_sure and not plan.foreign else ""


def _without(analysis: Analysis, index: int, before: str, after: str) -> Sentence:
    start, gap, following, end = analysis.starts[index - 1 : index + 3]
    labels = [Label(start, gap, (before,)), Label(gap, gap + end - following, (after,))]
    text = analysis.text[:gap] + analysis.text[following:]
    return labelled_sentence(text, [one for one in labels if one.readings[0]], Origin.DROPPED)
