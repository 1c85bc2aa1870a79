import math
from itertools import product

import numpy as np
import pytest

from tts_frontend.readers.alphabet.english.ngrams import Ngrams
from tts_frontend.readers.alphabet.english.window import load_window_table
from tts_frontend.training.english.alignment import Aligner
from tts_frontend.training.english.dictionary import DictionaryBuilder
from tts_frontend.training.english.examples import STANDARD, Example, training_examples
from tts_frontend.training.english.mentions import Mention, as_said
from tts_frontend.training.english.ngrams import train_ngrams
from tts_frontend.training.english.ranker import Choice, fit_ranker
from tts_frontend.training.english.ranking import ReadingRanker
from tts_frontend.training.english.sources import AlphabetEntry
from tts_frontend.training.english.transliterations import Aligned, is_held_out, transliterations
from tts_frontend.training.english.window import window_table


def aligned(spelling, kana, chunks, oddness=0.3, source="unidic"):
    mention = Mention(spelling, kana, source, main=True, written=False)
    return Aligned(mention, tuple(chunks.split("|")), oddness, in_phrase=False)


def example(word, chunks):
    return Example(word, tuple(chunks.split("|")), False, STANDARD)


def test_the_aligner_learns_letters_and_doubts_a_translation():
    syllables = [c + v for c, v in product("bclm", "aio")]
    words = [a + b for a, b in product(syllables, repeat=2)]
    aligner = Aligner([(word, word.replace("c", "k").replace("l", "r")) for word in words])
    true, false, impossible = aligner.align([("cola", "kora"), ("cola", "mimi"), ("a", "kakaka")])
    assert true.chunks == ["k", "o", "r", "a"]
    assert sum(true.scores) > sum(false.scores) + 10
    assert impossible is None


def test_clipped_and_odd_readings_are_dropped_unless_sources_agree():
    kept = [
        aligned("packet", "パケット", "p|a||k|e|Qto"),
        aligned("ballet", "バレー", "b|a||r|e:|"),
        aligned("one", "ワン", "wa|N|", 1.1),
        aligned("one", "ワン", "wa|N|", 1.1, "jmdict"),
    ]
    dropped = [
        aligned("packet", "パケ", "p|a||k|e|"),
        aligned("bike", "バイ", "b|ai||"),
        aligned("skirt", "スコート", "su|k|o|:|to", 1.2),
    ]
    assert transliterations(kept + dropped) == kept


def test_held_out_words_never_become_examples():
    words = ["".join(letters) for letters in product("bkm", "aio", "bkm", "aio")]
    rows = [aligned(word.capitalize(), "カ", "|".join(word)) for word in words]
    learned = {one.word for one in training_examples(rows)}
    assert learned == {word for word in words if not is_held_out(word)} != set(words)


def test_readings_are_spelled_as_said():
    assert as_said("ヴァン・ヂーヴ") == "バンジーブ"


def test_ngram_probabilities_sum_to_one_and_follow_context():
    examples = [example("ca", "k|a"), example("ci", "S|i"), example("ica", "i|k|a")]
    ngrams = Ngrams(*train_ngrams(examples))
    hard, soft = ngrams.log_probabilities("ca", [("k", "a"), ("S", "a")])
    assert hard > soft
    pairs = [("a", "a"), ("c", "k"), ("c", "S"), ("i", "i")]
    strings = [string for length in range(6) for string in product(pairs, repeat=length)]
    total = sum(
        math.exp(ngrams.log_probabilities("".join(a for a, _ in s), [[b for _, b in s]])[0])
        for s in strings
    )
    assert 0.75 < total <= 1.001


def test_the_ranker_is_calibrated():
    features = np.array([[0.0, 0, 0, 0, 0, 0], [0, 0, 0, 1, 0, 0]])
    rows = [Choice(features, np.array([n < 8, n >= 8])) for n in range(10)]
    odds = np.exp(features @ fit_ranker(rows))
    assert odds[0] / odds.sum() == pytest.approx(0.8, abs=0.01)


def test_window_cells_are_counted_and_gaps_filled(tmp_path):
    examples = [example("ca", "k|a")] * 6 + [example("ca", "k|ya")] * 3 + [example("mo", "m|o")]
    path = tmp_path / "window.tsv"
    path.write_text(window_table(examples), encoding="utf-8")
    table = load_window_table(path)
    assert [kana for kana, _ in table["c", "a"]] == ["カ", "キャ"]
    assert table["c", "o"][0].kana == "コ"


def test_the_dictionary_ranks_by_use_and_keeps_cases_apart():
    found = [
        AlphabetEntry("user", "ユーザ", "english", 1.0),
        AlphabetEntry("user", "ユーザー", "english", 1.0),
        AlphabetEntry("users", "ユーザー", "english", 1.0),
        AlphabetEntry("USER", "ユーザー", "english", 1.0),
        AlphabetEntry("nhk", "エヌエッチケー", "acronym", 1.0),
    ]
    ranker = ReadingRanker({"ユーザー": 1e-4, "ユーザ": 1e-6})
    entries = DictionaryBuilder(ranker, {"user": 1e-4}).build(found, {}, [])
    best = {spelling: entry.candidates[0].kana for spelling, entry in entries.items()}
    assert best == {
        "user": "ユーザー", "users": "ユーザーズ", "USER": "ユーザー", "NHK": "エヌエイチケー",
    }  # fmt: skip
