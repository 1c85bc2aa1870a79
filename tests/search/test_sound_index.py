import random
from itertools import combinations

import numpy as np
import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.ipa import kana_to_ipa
from tts_frontend.search import WEIGHTS, Match, SoundIndex, pairs
from tts_frontend.search.costs import load_costs
from tts_frontend.training.similarity.edits import count_edits

MORAS = ["カ", "ガ", "キ", "キャ", "シ", "ス", "ツ", "チ", "ナ", "マ", "イ", "ウ", "ン", "ッ", "ー"]


def random_words(count, seed):
    generator = random.Random(seed)
    words = ("".join(generator.choices(MORAS, k=generator.randint(1, 6))) for _ in range(count))
    return list(dict.fromkeys(words))


def textbook_distances(words, weights):
    """A function of two words that fills the usual table cell by cell."""
    costs = load_costs(weights)
    matrix = costs.matrix.tolist()
    sounds = {word: costs.encode([kana_to_ipa(word)])[0].tolist() for word in words}

    def distance(first, second):
        row = [0]
        for b in sounds[second]:
            row.append(row[-1] + matrix[0][b])
        for a in sounds[first]:
            above, row = row, [row[0] + matrix[0][a]]
            for j, b in enumerate(sounds[second]):
                edits = above[j] + matrix[a][b], above[j + 1] + matrix[0][a], row[j] + matrix[0][b]
                row.append(min(edits))
        return row[-1] / 100

    return distance


@pytest.mark.parametrize("weights", WEIGHTS)
def test_search_equals_the_exhaustive_one(weights):
    words, queries = random_words(200, 1), [*random_words(15, 2), "カキ" * 60]
    distance = textbook_distances(words + queries, weights)
    index = SoundIndex(words, weights=weights)
    for query in queries:
        ranked = sorted(words, key=lambda word: (distance(query, word), word != query))
        assert index.search(query, 7) == [(word, distance(query, word)) for word in ranked[:7]]


def test_long_words_do_not_overflow():
    assert SoundIndex(["アカ" * 300]).search("アカ" * 300) == [("アカ" * 300, 0)]


@pytest.mark.parametrize("weights", WEIGHTS)
@pytest.mark.parametrize("limit", [0, 0.8, 2.5])
def test_pairs_equal_the_exhaustive_ones(weights, limit, monkeypatch):
    monkeypatch.setattr(pairs, "_MOST_STATES", 300)
    words = random_words(80, 3)
    distance = textbook_distances(words, weights)
    every = sorted(
        ((*pair, distance(*pair)) for pair in combinations(words, 2)), key=lambda p: p[2]
    )
    expected = [pair for pair in every if pair[2] <= limit]
    assert SoundIndex(words, weights=weights).pairs(limit) == expected


def test_the_trainers_edits_add_up_to_the_distance():
    words, costs = random_words(30, 4), load_costs("chart")
    distance = textbook_distances(words, "chart")
    places = np.array(list(combinations(range(len(words)), 2)))
    edits = count_edits(costs.encode([*map(kana_to_ipa, words)]), places, costs.matrix)
    totals = edits @ costs.matrix.ravel() / 100
    assert totals.tolist() == [distance(words[a], words[b]) for a, b in places]


def test_default_pairs_are_those_that_people_confuse(frontend):
    alike = {("橋", "箸"), ("バス", "パス"), ("病院", "美容院"), ("おばさん", "おばあさん")}
    words = [word for pair in sorted(alike) for word in pair] + ["テレビ", "冷蔵庫"]
    assert {pair[:2] for pair in SoundIndex(words, frontend).pairs()} == alike


@pytest.mark.parametrize("weights", WEIGHTS)
def test_the_papers_example(weights):
    index = SoundIndex(["港安", "口岸", "麒麟"], language="zh", weights=weights)
    first, second, _ = index.search("キリン")
    assert first.text == "麒麟" and 0 < 2 * first.distance < second.distance


def test_a_query_may_be_in_another_language_than_the_entries(frontend):
    index = SoundIndex(["东京", "头球"], frontend, language="zh")
    assert index.search("東京", 1) == [Match("东京", 0)]
    assert index.search("東京", 1, language="ja")[0].text == "头球"


def test_scripts_meet_in_one_list(frontend):
    entries = ["東京", "computer", "/ˈsʌmə/", "ｻｸﾗ", "ɡiŋkoː"]
    index = SoundIndex(entries, frontend)
    queries = ["とーきょー", "コンピュータ", "サマー", "sakura", "銀行"]
    assert [index.search(query, 1)[0].text for query in queries] == entries


def test_kana_is_taken_as_it_is(frontend):
    index = SoundIndex(["コンニチワ", "コンニチハ"], frontend)
    assert index.search("こんにちは", 1) == [Match("コンニチハ", 0)]


def test_an_entry_with_several_readings_is_listed_once(frontend):
    entries = [("日本", "ニホン"), ("日本", "ニッポン"), ("日本", "ニホン"), ("一本", "イッポン")]
    index = SoundIndex(entries, frontend)
    assert len(index) == 2
    assert [match.text for match in index.search("ニホン", 2)] == ["日本", "一本"]
    assert index.search("ニッポン", 1) == [Match("日本", 0)]
    assert [pair[:2] for pair in index.pairs(9)] == [("日本", "一本")]


def test_an_entry_finds_itself_before_its_homophones():
    assert SoundIndex(["ケイキ", "ケーキ"]).search("ケーキ", 1) == [Match("ケーキ", 0)]


def test_max_distance_cuts_the_matches():
    index = SoundIndex(["バス", "パス", "テレビ"], weights="chart")
    assert index.search("バス", max_distance=0.25) == [("バス", 0), ("パス", 0.25)]


def test_what_is_not_spoken_is_reported_and_matches_nothing(frontend):
    index = SoundIndex(["。", "ネコ", "", "イヌ"], frontend)
    assert index.silent == ["。", ""]
    assert [match.text for match in index.search("イス")] == ["イヌ", "ネコ"]
    assert index.search("。") == index.search("") == []
    assert SoundIndex([]).search("ネコ") == SoundIndex([]).pairs() == []


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: SoundIndex([], weights="mine"), "unknown weights 'mine'"),
        (lambda: SoundIndex([], language="fr"), "unknown language 'fr'"),
        (lambda: SoundIndex(["Tokyo"], language="ipa"), "'Tokyo': T is not a letter of the IPA"),
        (lambda: SoundIndex(["ア" * 1001]), "1001 sounds"),
        (lambda: SoundIndex(["ア"]).search("カ" * 501), "1002 sounds"),
        (lambda: SoundIndex(["ア"]).search("ア", 0), "top must be"),
        (lambda: SoundIndex(["ア"]).pairs(float("nan")), "0 or more"),
    ],
)
def test_bad_input_is_refused_by_name(call, cause):
    with pytest.raises(FrontendError, match=cause):
        call()
