"""What the training text says that no dictionary does: readings, whole words, and voicing."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from tts_frontend.kana import devoiced, voiced
from tts_frontend.readers.japanese.entries import LONGEST_SPELLING
from tts_frontend.readers.japanese.plan import is_plain_japanese
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.options import options_of
from tts_frontend.training.japanese.sentence import Label, Origin, Sentence
from tts_frontend.training.japanese.spelling import folded, is_spelled_by

#: How much of a sighting each origin gives. A reading needs a whole one. The random lines give
#: none, since they must show how often a reading is missing.
_SIGHTING = {
    Origin.PHRASE: 1.0, Origin.OCCURRENCE: 1.0, Origin.CORPUS: 0.5, Origin.RUBY: 0.125,
}  # fmt: skip
_LEAST_COMPOUNDS = 3


def heard_readings(sentences: Iterable[Sentence], inventory: Inventory) -> dict[str, list[str]]:
    """The readings of MeCab's words that are not among their options."""
    sightings: dict[tuple[str, str], float] = defaultdict(float)
    for sentence in sentences:
        for index, start, end in sentence.labelled_words() if sentence.origin in _SIGHTING else ():
            plan = sentence.passage.plans[index]
            is_new = plan.has_kanji and not _is_option(sentence, index, inventory)
            is_whole = is_new and not any(_spills(one, start, end) for one in sentence.labels)
            if is_whole and (kana := sentence.heard(start, end)):
                sightings[plan.surface, kana] += _sighting(
                    sentence.origin, plan.surface, kana, inventory
                )
    return _sighted(sightings)


def _spills(label: Label, start: int, end: int) -> bool:
    return label.start < end < label.end or label.start < start < label.end


def _sighting(origin: Origin, spelling: str, kana: str, inventory: Inventory) -> float:
    """An author's ruby may be another word for the thing: 温泉《ゆ》, 筆者《わたし》."""
    listed = [
        folded(row.kana) for row in inventory.listings.get(spelling, ()) if "jmdict" in row.kind
    ]
    is_gloss = origin == Origin.RUBY and not (
        folded(kana) in listed or is_spelled_by(spelling, kana)
    )
    return 0.0 if is_gloss else _SIGHTING[origin]


def heard_words(sentences: Iterable[Sentence], inventory: Inventory) -> dict[str, list[str]]:
    """Labelled spans of several of MeCab's words, whose options cannot give their reading."""
    sightings: dict[tuple[str, str], float] = defaultdict(float)
    for sentence in sentences:
        for start, end in _unexplained(sentence, inventory) if sentence.origin in _SIGHTING else ():
            spelling, kana = sentence.passage.text[start:end], sentence.heard(start, end)
            if kana and len(spelling) <= LONGEST_SPELLING and is_plain_japanese(spelling):
                sightings[spelling, kana] += _sighting(sentence.origin, spelling, kana, inventory)
    return _sighted(sightings)


def _unexplained(sentence: Sentence, inventory: Inventory) -> Iterator[tuple[int, int]]:
    passage = sentence.passage
    analysis = passage.analysis
    for start, end, readings in sentence.labels:
        first, last = analysis.index_at(start), analysis.index_at(end - 1)
        is_one_word = first == last and first not in passage.numbers
        if is_one_word or not any(one <= first and last < stop for one, stop in sentence.runs):
            continue
        if number := passage.numbers.get(first):
            said = "".join([piece.kana for piece in number[2]])
            if folded(said) != folded(readings[0]):
                yield start, end
        elif not all(_is_option(sentence, at, inventory) for at in range(first, last + 1)):
            yield start, end


def _is_option(sentence: Sentence, index: int, inventory: Inventory) -> bool:
    start, end = sentence.passage.analysis.starts[index : index + 2]
    options = options_of(sentence.passage.plans[index], inventory)
    return any(sentence.agreement(start, end, option.kana) for option in options)


def _sighted(sightings: dict[tuple[str, str], float]) -> dict[str, list[str]]:
    readings: dict[str, list[str]] = defaultdict(list)
    for (spelling, kana), count in sorted(sightings.items(), key=lambda item: -item[1]):
        if count >= 1 and folded(kana) not in map(folded, readings[spelling]):
            readings[spelling].append(kana)
    return {spelling: found for spelling, found in readings.items() if found}


def voicing_shares(compounds: Iterable[Sentence]) -> dict[str, float]:
    """For each native word that ends several compounds, how often its first sound is voiced."""
    uses: dict[str, Counter[bool]] = defaultdict(Counter)
    for sentence in compounds:
        *_, host, word = sentence.passage.analysis.words
        plain = devoiced(word.pron) if "濁" in word.features.initial_form else word.pron
        if word.origin == "和" and host.pos1 != "助詞" and voiced(plain) != plain:
            end = len(sentence.passage.text)
            heard = folded(sentence.heard(end - len(word.surface), end))
            if heard[1:] == folded(plain)[1:] and heard:
                uses[word.surface][heard[0] != plain[0]] += 1
    return {
        surface: counts[True] / (counts.total() + 1)
        for surface, counts in uses.items()
        if counts.total() >= _LEAST_COMPOUNDS
    }
