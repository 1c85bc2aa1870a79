"""Rebuilds `models/japanese`. Each step reads with the tables that the steps before it wrote."""

from collections import defaultdict
from collections.abc import Iterable

from tts_frontend.progress import progress
from tts_frontend.readers.japanese.choice import BIAS
from tts_frontend.readers.japanese.kinds import doubt_owner
from tts_frontend.readers.japanese.plan import Plan, word_key
from tts_frontend.training.japanese.choice import train_choice
from tts_frontend.training.japanese.common import write_common_words
from tts_frontend.training.japanese.compounds import mine_compounds, review
from tts_frontend.training.japanese.doubt import train_doubt
from tts_frontend.training.japanese.examples import (
    corpus_sentences,
    dictionary_sentences,
    heteronym_sentences,
    unlisted_readings,
)
from tts_frontend.training.japanese.gate import OWN, train_gate
from tts_frontend.training.japanese.inventory import Inventory, frequent_readings
from tts_frontend.training.japanese.kanji import kanji_table
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.records import Record, RecordMaker
from tts_frontend.training.japanese.writing import (
    continuations,
    write_compounds,
    write_empty_if_missing,
    write_words,
)

_LEAST_SIGHTINGS = 2
_LEAST_DOUBT = 0.3
# Stands in, in log odds, until the doubt weights are trained.
_NO_DOUBT: Weights = {doubt_owner(""): {BIAS: -7.0}}


def build_japanese(corpora: Iterable[str], inventory: Inventory) -> None:
    write_empty_if_missing()
    write_common_words(inventory)
    corpus = corpus_sentences(corpora, inventory)
    written = list(heteronym_sentences(inventory))
    heard = unlisted_readings([*corpus, *written], inventory)
    inventory.add_heard(frequent_readings(heard, _LEAST_SIGHTINGS))
    sentences = [*corpus, *written, *dictionary_sentences(inventory)]
    choice = train_choice(sentences, inventory)

    maker = RecordMaker(choice, sentences, inventory)
    keys: dict[str, list[str]] = defaultdict(list)
    records: dict[str, Record] = defaultdict(Record)
    for word in progress(inventory.words(), "words"):
        keys[word.surface].append(key := word_key(word))
        if record := maker.record(Plan(word)):
            records[key] = record
    kanji = kanji_table(inventory)
    write_words(records, kanji, maker.weights | _NO_DOUBT)

    compounds = mine_compounds(inventory)
    review(compounds)
    weights = maker.weights | continuations(compounds, keys)
    write_compounds(compounds, {})
    write_words(records, kanji, weights | _NO_DOUBT)
    gate = train_gate(corpus, compounds, choice.held_out, inventory)
    write_compounds(compounds, gate)
    write_words(records, kanji, weights | gate | _NO_DOUBT)

    doubt = train_doubt(corpus, inventory)
    for surface, weight in doubt.pop(OWN).items():
        for key in keys[str(surface)] if abs(weight) >= _LEAST_DOUBT else []:
            records[key].doubt = weight
    write_words(records, kanji, weights | gate | doubt)
