"""Rebuilds `models/japanese`. Each step reads with what the steps before it wrote."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path

from tts_frontend.evaluation.references import read_references
from tts_frontend.progress import progress
from tts_frontend.readers.japanese.plan import Plan, word_key
from tts_frontend.training.japanese.choice import (
    Verdicts,
    choice_examples,
    contested_words,
    train_choice,
)
from tts_frontend.training.japanese.coinages import coined_compounds
from tts_frontend.training.japanese.common import write_common_words, write_frequent_contexts
from tts_frontend.training.japanese.cuts import CutModel
from tts_frontend.training.japanese.doubt import NO_DOUBT, OWN, train_doubt
from tts_frontend.training.japanese.dropped_particles import from_labelled, from_plain_text
from tts_frontend.training.japanese.examples import (
    corpus_sentences,
    dictionary_sentences,
    long_compounds,
    name_sentences,
    phrase_sentences,
)
from tts_frontend.training.japanese.frequency import commonness_weights, tail_weights
from tts_frontend.training.japanese.heard import heard_readings, heard_words, voicing_shares
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.kanji import kanji_table
from tts_frontend.training.japanese.listed import Listed, gather
from tts_frontend.training.japanese.mining import mine_entries
from tts_frontend.training.japanese.names import common_surnames
from tts_frontend.training.japanese.real_text import (
    Texts,
    kana_sentences,
    labelled_by_us,
    ruby_sentences,
    ruby_shares,
)
from tts_frontend.training.japanese.records import Record, RecordMaker
from tts_frontend.training.japanese.register import train_register
from tts_frontend.training.japanese.sentence import (
    COMPLETE,
    FAIR,
    Origin,
    Sentence,
    with_current_model,
)
from tts_frontend.training.japanese.splits import find_splits
from tts_frontend.training.japanese.writing import Model

_LEAST_DOUBT = 0.3
_ONE_RUBY_IN = 5
_NOT_FOR_CUTS = (Origin.CUE, Origin.DICTIONARY, Origin.KANA)


def build_japanese(corpora: Sequence[str], text_folder: Path | None, inventory: Inventory) -> None:
    texts = Texts(text_folder)
    model = start_model(corpora, texts, inventory)
    sentences = gather_sentences(corpora, texts, inventory)
    unseen = learn_readings(model, sentences, inventory)
    learn_cuts(model, sentences, mine_entries(inventory), inventory)
    learn_doubt(model, sentences, unseen)


def start_model(corpora: Sequence[str], texts: Texts, inventory: Inventory) -> Model:
    model = Model(first_words=set(inventory.entries), kanji=kanji_table(inventory.chinese))
    model.surnames = common_surnames(inventory.names)
    model.weights = {
        "register": train_register(corpora, texts),
        "commonness": commonness_weights(),
        "doubt": NO_DOUBT,
    }
    model.write()
    write_common_words()
    write_frequent_contexts(row.text for path in corpora for row in read_references(path))
    return model


def gather_sentences(corpora: Iterable[str], texts: Texts, inventory: Inventory) -> list[Sentence]:
    """Also teaches the inventory the readings that they hold."""
    compounds = list(dictionary_sentences(inventory))
    inventory.voicing, inventory.ruby = voicing_shares(compounds), ruby_shares(texts)
    sentences = [*corpus_sentences(corpora, inventory), *phrase_sentences(), *labelled_by_us(texts)]
    modern = [one for one in sentences if one.origin in (*FAIR, Origin.PHRASE)]
    contested = contested_words(choice_examples(modern, inventory))
    sentences += [*ruby_sentences(texts), *kana_sentences(texts, contested)]
    inventory.heard = heard_readings(sentences, inventory)
    inventory.options.clear()
    sentences += from_labelled(one for one in modern if one.origin != Origin.PHRASE)
    sentences += from_plain_text(texts.modern["chat"] + texts.modern["everyday"], inventory)
    return [*sentences, *compounds, *name_sentences(inventory)]


def learn_readings(model: Model, sentences: list[Sentence], inventory: Inventory) -> Verdicts:
    choice = train_choice(list(choice_examples(sentences, inventory)))
    maker = RecordMaker(choice, inventory)
    model.records = {
        word_key(word): record
        for word in progress(inventory.words(), "words")
        if (record := maker.record(Plan(word)))
    }
    model.weights["choice"], model.senses = maker.weights, choice.senses
    model.write()
    return choice.unseen


def learn_cuts(
    model: Model, sentences: list[Sentence], mined: Iterable[Listed], inventory: Inventory
) -> None:
    cuts = CutModel(gather(mined, heard_words(sentences, inventory)), find_splits(inventory))
    listed = [sentence for sentence in sentences if sentence.origin == Origin.DICTIONARY]
    model.weights["tails"] = tail_weights(listed)
    _write_cuts(model, cuts)
    compounds = chain(long_compounds(inventory), coined_compounds(listed, inventory))
    cuts.train(with_current_model(chain(_for_cuts(sentences), compounds)))
    _write_cuts(model, cuts)


def _for_cuts(sentences: list[Sentence]) -> Iterator[Sentence]:
    """Most ruby is on one word, and teaches the cut too little to be worth its time."""
    for number, sentence in enumerate(sentences):
        is_spared = sentence.origin == Origin.RUBY and number % _ONE_RUBY_IN
        if not is_spared and sentence.origin not in _NOT_FOR_CUTS:
            yield sentence


def _write_cuts(model: Model, cuts: CutModel) -> None:
    model.entries, model.splits, model.weights["cuts"] = (
        cuts.records(),
        cuts.splits(),
        cuts.weights(),
    )
    model.write()


def learn_doubt(model: Model, sentences: list[Sentence], unseen: Verdicts) -> None:
    complete = [sentence for sentence in sentences if sentence.origin in COMPLETE]
    model.weights["doubt"] = doubt = train_doubt(with_current_model(complete), unseen)
    keys = defaultdict(set)
    for sentence in complete:
        for plan in sentence.passage.plans:
            keys[plan.surface].add(word_key(plan.word))
    for surface, weight in doubt.pop(OWN).items():
        for key in sorted(keys[str(surface)]) if abs(weight) >= _LEAST_DOUBT else []:
            model.records.setdefault(key, Record()).doubt = weight
    model.write()
