"""Rebuilds `models/japanese`. Each step reads with the tables that the steps before it wrote."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import marisa_trie

from tts_frontend.japanese.model import KEY_END, MODEL_DIR, open_table, weights_of
from tts_frontend.japanese.plan import Plan, word_key
from tts_frontend.japanese.tagger import forget_words
from tts_frontend.progress import progress
from tts_frontend.training.japanese.choice import train_choice
from tts_frontend.training.japanese.compounds import OWN, mine_compounds, train_gate
from tts_frontend.training.japanese.doubt import train_doubt
from tts_frontend.training.japanese.examples import (
    corpus_sentences,
    dictionary_sentences,
    heteronym_sentences,
    unlisted_readings,
)
from tts_frontend.training.japanese.inventory import Inventory, frequent_readings
from tts_frontend.training.japanese.kanji import kanji_table
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.records import Record, RecordMaker

_LEAST_SIGHTINGS = 2
_LEAST_DOUBT = 0.3


def build_japanese(corpora: Iterable[str], inventory: Inventory) -> None:
    for table in ("words", "weights", "compounds"):
        if not (MODEL_DIR / f"{table}.marisa").exists():
            _write(table, {})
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
    kanji, weights = kanji_table(inventory), maker.weights
    _write_words(records, kanji)
    _write_weights(weights | {"?": {"bias": -7.0}})

    compounds = mine_compounds(inventory)
    _write_compounds(compounds, {})
    gate = train_gate(corpus, choice.held_out, inventory)
    _write_compounds(compounds, gate.pop(OWN))
    _write_weights(weights | gate)

    doubt = train_doubt(corpus, inventory)
    for surface, weight in doubt.pop(OWN).items():
        for key in keys.get(surface, []) if abs(weight) >= _LEAST_DOUBT else []:
            records[key].doubt = weight
    for surface, following in _continuations(compounds, keys).items():
        for key in keys[surface]:
            records[key].continues = "".join(sorted(following))
    _write_words(records, kanji)
    _write_weights(weights | gate | doubt)


def _continuations(spellings: Iterable[str], words: Mapping[str, object]) -> dict[str, set[str]]:
    """For each word, the characters that follow it at the start of some compound."""
    following = defaultdict(set)
    for spelling in spellings:
        for length in range(1, len(spelling)):
            if spelling[:length] in words:
                following[spelling[:length]].add(spelling[length])
    return following


def _write_words(records: dict[str, Record], kanji: dict[str, str]) -> None:
    _write("words", {key: record.line() for key, record in records.items()} | kanji)


def _write_weights(weights: Weights) -> None:
    lines = {
        owner: "\t".join(f"{name}\t{weight:.2f}" for name, weight in sorted(named.items()))
        for owner, named in weights.items()
    }
    _write("weights", lines)


def _write_compounds(compounds: dict[str, tuple[str, list[str]]], own: dict[str, float]) -> None:
    lines = {}
    for spelling, (kind, cells) in compounds.items():
        weight = f"{own[spelling]:.1f}" if spelling in own else ""
        lines[spelling] = f"{'|'.join(cells)}\t{weight}\t{kind}"
    _write("compounds", lines)


def _write(table: str, lines: dict[str, str]) -> None:
    MODEL_DIR.mkdir(parents=True, exist_ok=True)
    # Renamed into place, since a running process may have the old file mapped.
    unfinished = MODEL_DIR / f"{table}.unfinished"
    marisa_trie.Trie(f"{key}{KEY_END}{line}" for key, line in lines.items()).save(str(unfinished))
    unfinished.replace(MODEL_DIR / f"{table}.marisa")
    open_table.cache_clear()
    weights_of.cache_clear()
    forget_words()
