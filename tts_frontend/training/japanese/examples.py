"""Labelled words from the corpora, from the model-labelled phrases, and from JMdict."""

from collections.abc import Iterable, Iterator
from itertools import accumulate

from tts_frontend.evaluation.references import read_references
from tts_frontend.kana import is_katakana, mark_long_vowels, to_katakana
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.plan import Plan, plans_of
from tts_frontend.tagging.respelling import analyze
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word
from tts_frontend.training.japanese.inventory import Inventory, folded
from tts_frontend.training.japanese.labelling import Sentence, label_sentence
from tts_frontend.training.japanese.labels import labelled_phrases
from tts_frontend.training.japanese.spelling import pronounce

CORPUS, PHRASE, CUE, DICTIONARY = "corpus", "phrase", "cue", "dictionary"

_WEIGHT_OF_SPEECH = 1.5


def corpus_sentences(paths: Iterable[str], inventory: Inventory) -> list[Sentence]:
    rows = [row for path in paths for row in read_references(path)]
    sentences = []
    for row in progress(rows, "aligning"):
        sentences.append(label_sentence(row.text, row.reading, CORPUS, inventory))
        # Only a transcript of speech has accent marks, and it tells best how words are said.
        sentences[-1].weight = _WEIGHT_OF_SPEECH if row.accent else 1.0
    return sentences


def heteronym_sentences(inventory: Inventory) -> Iterator[Sentence]:
    for kanji, kana, phrases, cues in labelled_phrases():
        labelled = [
            sentence
            for phrase in phrases
            for sentence in _label_phrase(phrase, kanji, kana, inventory)
        ]
        yield from labelled
        if labelled:
            yield from (_beside(cue, labelled[0]) for cue in cues)


def _label_phrase(phrase: str, kanji: str, kana: str, inventory: Inventory) -> Iterator[Sentence]:
    analysis = analyze(phrase.replace("_", kanji))
    plans = plans_of(analysis.words)
    for offset in accumulate(len(part) + len(kanji) for part in phrase.split("_")[:-1]):
        index = analysis.index_at(offset - len(kanji))
        head, found, tail = plans[index].surface.partition(kanji)
        spelled = to_katakana(head) + kana + to_katakana(tail)
        if found and is_katakana(spelled):
            known = [option.kana for option in inventory.options(plans[index])]
            same = [reading for reading in known if folded(reading) == folded(spelled)]
            label = same[0] if same else mark_long_vowels(kana) + to_katakana(tail)
            yield Sentence(
                plans, [{label} if at == index else set() for at in range(len(plans))], PHRASE
            )


def _beside(cue: str, sentence: Sentence) -> Sentence:
    """The sentence's labelled word with nothing but a cue word near it."""
    index = next(at for at, labels in enumerate(sentence.labels) if labels)
    cues = plans_of(tag(cue))
    labels = [*(set[str]() for _ in cues), sentence.labels[index]]
    return Sentence([*cues, sentence.plans[index]], labels, CUE)


def dictionary_sentences(inventory: Inventory) -> Iterator[Sentence]:
    """JMdict's compounds and phrases, which show how words read inside unlisted ones too."""
    for surface, listings in progress(inventory.listings.items(), "compounds as examples"):
        _, kana, kind = listings[0]
        if kind.startswith(("jmdict.common", "jmdict.plain")):
            words = tag(surface)
            if len(words) > 1 and (cells := pronounce(surface, kana)):
                plans = plans_of(words)
                yield Sentence(plans, _labels_from_cells(words, cells), DICTIONARY)


def _labels_from_cells(words: list[Word], cells: list[str]) -> list[set[str]]:
    ends = list(accumulate(len(word.surface) for word in words))
    spans = zip([0, *ends], ends, strict=False)
    return [
        {"".join(cells[start:end])} if cells[start] and cells[end : end + 1] != [""] else set()
        for start, end in spans
    ]


def unlisted_readings(
    sentences: Iterable[Sentence], inventory: Inventory
) -> Iterator[tuple[str, str]]:
    """(surface, reading) each time that a word is read in a way that no dictionary lists."""
    for sentence in sentences:
        for plan, labels in zip(sentence.plans, sentence.labels, strict=True):
            if labels and plan.has_kanji and not any(right_options(plan, labels, inventory)):
                # A written phrase is deliberate, so it counts as much as a repeated sighting.
                yield from [(plan.surface, min(labels))] * (2 if sentence.source == PHRASE else 1)


def right_options(plan: Plan, labels: set[str], inventory: Inventory) -> list[bool]:
    allowed = {folded(label) for label in labels}
    return [folded(option.kana) in allowed for option in inventory.options(plan)]
