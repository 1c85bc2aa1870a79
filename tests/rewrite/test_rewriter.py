import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.kana import MORA_PHONEMES, is_reading
from tts_frontend.pieces import certain, rank
from tts_frontend.rewrite import SHIPPED_SETS, Rewriter, load_rules
from tts_frontend.rewrite.notation import parse_rule
from tts_frontend.rewrite.phones import EDGE, to_kana, to_phones
from tts_frontend.rewrite.prefilter import compile_prefilter
from tts_frontend.rewrite.rule import RuleSet

words = st.lists(st.sampled_from([*MORA_PHONEMES, *"ー" * 30]), min_size=1, max_size=8).map("".join)
readings = st.lists(words | st.sampled_from("、。？"), min_size=1, max_size=3).map("".join)


def rule_set(*rules, **options):
    parsed = [parse_rule(text, p)._replace(seen=sum(seen)) for text, p, *seen in rules]
    return RuleSet(parsed, **options)


def variants(kana, *rules):
    return pytest.approx(Rewriter([rule_set(*rules)]).variants(kana))


@pytest.mark.parametrize(
    ("kana", "expected"),
    [
        ("オンセイ", {"オンセー": 0.9713}),
        ("トユウ", {"トユー": 0.9564}),
        ("ユイイツ", {"ユイイツ": 0.5833, "ユイーツ": 0.4167}),
        ("ホントーニ", {"ホントニ": 0.868, "ホントーニ": 0.132}),
        ("データー", {"データー": 0.6437, "データ": 0.3563}),
        ("スシ", {"スシ": 0.6525, "ズシ": 0.3475}),
        ("フソク", {"フソク": 0.8762, "ブソク": 0.1238}),
        ("カクコク", {"カクコク": 0.8182, "カッコク": 0.1818}),
        ("ネツタイ", {"ネツタイ": 0.7838, "ネッタイ": 0.2162}),
        ("イチニチ", {"イチニチ": 0.6109, "イチンチ": 0.3891}),
        ("タイイキ", {"タイイキ": 0.5218, "タイキ": 0.4782}),
        ("ソレデ", {"ソレデ": 0.8949, "ソエデ": 0.1051}),
        ("カナガワ", {"カナガワ": 0.8621, "カナガー": 0.1379}),
        ("シチ", {"シチ": 0.8928, "ヒチ": 0.1072}),
    ],
)
def test_each_published_rule(kana, expected):
    rewritten = load_rules(["csj"]).rewrite(certain(kana))
    assert dict(rewritten) == pytest.approx(expected)
    assert [candidate.kana for candidate in rewritten] == list(expected)


@pytest.mark.parametrize("kana", ["オンセイガク", "ムシチ", "ホントー", "ネコ", "", "、"])
def test_a_word_that_no_rule_fits_comes_back_as_the_same_tuple(kana):
    candidates = certain(kana)
    assert load_rules(["csj"]).rewrite(candidates) is candidates


def test_a_context_reaches_a_particle_only_in_a_set_that_joins_them():
    rule = ("o: → o / N t _ n i", 0.868)
    joined = Rewriter([rule_set(rule, joins_particles=True)])
    assert joined.rewrite(certain("ホントー"), after="ニ")[0] == ("ホント", pytest.approx(0.868))
    assert joined.rewrite(certain("ニ"), before="ホントー") == certain("ニ")
    mixed = Rewriter([rule_set(rule), rule_set(joins_particles=True)])
    assert mixed.rewrite(certain("ホントー"), after="ニ") == certain("ホントー")


def test_a_word_before_a_particle_still_has_its_edge():
    assert load_rules(["csj"]).rewrite(certain("オンセイ"), after="ガ")[0].kana == "オンセー"


def test_the_longest_context_wins_and_then_the_larger_count():
    short, left, right = ("k → g", 0.9), ("k → g / a _", 0.2, 30), ("k → g / _ i", 0.4, 50)
    assert variants("アカ", short, left, right) == {"アカ": 0.8, "アガ": 0.2}
    assert variants("アキ", short, left, right) == {"アキ": 0.6, "アギ": 0.4}
    assert variants("オケ", short, left, right) == {"オケ": 0.1, "オゲ": 0.9}


def test_an_exception_stops_only_rules_with_less_context():
    rules = [("k → g", 0.5), ("k → g / a _", 0, 99), ("k → g / _ i", 0.4, 20)]
    assert variants("アカ", *rules) == {"アカ": 1}
    assert variants("アキ", *rules) == {"アキ": 0.6, "アギ": 0.4}


def test_changes_in_different_places_multiply():
    expected = {"カター": 0.56, "ガター": 0.14, "カタ": 0.24, "ガタ": 0.06}
    assert variants("カター", ("k → g", 0.2), ("a: → a", 0.3)) == expected


def test_changes_in_one_place_take_their_shares_in_turn():
    rules = [("k u → q / a _", 0.5), ("k → g", 0.2)]
    assert variants("アクタ", *rules) == {"アッタ": 0.5, "アグタ": 0.1, "アクタ": 0.4}


def test_insertion():
    expected = {"アマリ": 0.7, "アンマリ": 0.3}
    assert variants("アマリ", ("∅ → N / # a _ m", 0.3)) == expected


def test_a_change_that_kana_cannot_write_or_that_leaves_nothing_is_not_made():
    assert variants("クウ", ("u → ∅", 0.5)) == {"クウ": 0.5, "ク": 0.5}
    assert variants("ク", ("u → ∅", 0.5)) == {"ク": 1}
    assert variants("ウ", ("u → ∅", 0.5)) == {"ウ": 1}


def test_a_pause_is_a_word_edge_and_stays():
    assert variants("カー、カー", ("a: → a / _ #", 1)) == {"カ、カ": 1}


def test_the_earlier_set_gives_the_probability_of_a_shared_change():
    first, second = rule_set(("k → g", 0.2)), rule_set(("k → g / _ a", 0.6), ("a → o", 0.5))
    expected = {"カ": 0.4, "ガ": 0.1, "コ": 0.4, "ゴ": 0.1}
    assert Rewriter([first, second]).variants("カ") == pytest.approx(expected)


def test_the_threshold_cuts_variants_but_no_rare_reading():
    rewriter = Rewriter([rule_set(("k → g", 0.1), ("s → z", 0.5))])
    rewritten = rewriter.rewrite(rank([("カ", 0.9), ("サ", 0.06), ("タ", 0.04)]))
    assert dict(rewritten) == pytest.approx({"カ": 0.81, "タ": 0.04, "サ": 0.03, "ザ": 0.03})


def test_a_word_full_of_changes_keeps_its_best_form():
    rewriter = Rewriter([rule_set(("k → g", 0.6))])
    assert rewriter.rewrite(certain("カ" * 150))[0].kana == "ガ" * 150


def test_a_rewriter_can_be_pickled():
    copy = pickle.loads(pickle.dumps(load_rules(["csj"])))
    assert copy.rewrite(certain("オンセイ"))[0].kana == "オンセー"


@given(words)
def test_phones_survive_a_trip_through_kana(kana):
    phones = to_phones(kana)
    said = to_kana(phones)
    assert said is not None and to_phones(said) == phones


@given(words, st.data())
def test_the_prefilter_finds_any_window_of_a_word(kana, data):
    padded = (EDGE, *to_phones(kana), EDGE)
    start = data.draw(st.integers(0, len(padded) - 1))
    end = data.draw(st.integers(start + 1, len(padded)))
    assert compile_prefilter([padded[start:end]]).search(kana)


@given(readings, readings, readings)
def test_variants_are_readings_whose_probabilities_sum_to_one_at_most(kana, before, after):
    found = load_rules(SHIPPED_SETS).variants(kana, before, after)
    assert all(said and is_reading(said) and p > 0 for said, p in found.items())
    assert 0 < sum(found.values()) <= 1 + 1e-9


def test_through_the_front_end(frontend):
    candidates = dict(frontend.read("本当に", rules=["csj"]).candidates)
    assert candidates["ホントニ"] == pytest.approx(0.868, abs=0.003)
    assert candidates["ホントーニ"] == pytest.approx(0.132, abs=0.003)
    assert frontend.kana("本当に", rules=()) == "ホントーニ"


def test_a_variant_may_hold_a_hundred_changes():
    assert variants("カ" * 100, ("k → g", 1.0)) == {"ガ" * 100: 1.0}
