"""Compounds that no dictionary lists, coined from the words of those that one does.

Real text has few that MeCab cuts wrongly, too few to learn from when a near path should win.
"""

import random
from collections.abc import Iterable, Iterator

from tts_frontend.progress import progress
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.tagging.tagger import tag
from tts_frontend.training.japanese.dropped_particles import sure_reading
from tts_frontend.training.japanese.frequency import commonness
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.sentence import Label, Origin, Sentence, labelled_sentence

_TRIES_FOR_EACH_NOUN = 6
_LEAST_COMMONNESS = -6.0
# Of those that MeCab cuts as they were made, only some are kept, and they count for the rest.
_ONE_WELL_CUT_IN = 8
_ENDINGS = ("を", "が", "の", "に", "は", "です")


def coined_compounds(compounds: Iterable[Sentence], inventory: Inventory) -> Iterator[Sentence]:
    """Two nouns, a noun and a suffix, or all three. The suffix is left without a label."""
    nouns: list[tuple[str, str]] = []
    suffixes: list[str] = []
    for sentence in compounds:
        plans = sentence.passage.plans
        nouns += filter(None, (_noun(plan, inventory) for plan in plans))
        if _noun(plans[-2], inventory) and len(plans[-1].surface) == 1 and plans[-1].has_kanji:
            suffixes.append(plans[-1].surface)
    chance = random.Random(0)
    for number in progress(range(len(nouns) * _TRIES_FOR_EACH_NOUN * bool(suffixes)), "coining"):
        count, suffix = chance.choice([(2, False), (1, True), (2, True)])
        text, labels = "", []
        for noun, kana in chance.choices(nouns, k=count):
            labels.append(Label(len(text), len(text) + len(noun), (kana,)))
            text += noun
        text += chance.choice(suffixes) * suffix + chance.choice(_ENDINGS)
        words = [word.surface for word in tag(text)[:count]]
        if words != [text[label.start : label.end] for label in labels]:
            yield labelled_sentence(text, labels, Origin.COINED)
        elif number % _ONE_WELL_CUT_IN == 0:
            yield labelled_sentence(text, labels, Origin.COINED, _ONE_WELL_CUT_IN)


def _noun(plan: Plan, inventory: Inventory) -> tuple[str, str] | None:
    is_noun = plan.word.pos2 == "普通名詞" and plan.has_kanji and len(plan.surface) > 1
    if is_noun and commonness(plan.surface) >= _LEAST_COMMONNESS:
        kana = sure_reading(plan, inventory)
        return (plan.surface, kana) if kana else None
    return None
