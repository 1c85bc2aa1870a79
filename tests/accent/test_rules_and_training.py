import pytest

from tts_frontend.accent.combination import combine
from tts_frontend.accent.grammar import parse_suffixes
from tts_frontend.accent.guess import guess_accent
from tts_frontend.accent.network import MOVES, Network
from tts_frontend.accent.numerals import parse_counters, parse_numerals
from tts_frontend.evaluation.accent import Span, accent_f1, marked_spans, marks_f1
from tts_frontend.training.accent.drills import drills
from tts_frontend.training.accent.endings import Example, learn_endings
from tts_frontend.training.accent.examples import examples_of, units_of


@pytest.mark.parametrize(
    ("text", "falls"),
    [
        ("雨が", [1, 0]),
        ("山が", [2, 0]),
        ("山の", [0, 0]),
        ("桜です", [0, 1]),
        ("読みます", [0, 1]),
        ("読まれた", [2, 0, 0]),
        ("読ませた", [2, 0, 0]),
        ("読まなかった", [2, 0, 0]),
        ("遊ばなかった", [0, 1, 0]),
        ("読みましょう", [0, 2]),
        ("東京都", [3, 0]),
        ("新製品", [0, 1]),
    ],
)
def test_unidics_rules(text, falls):
    assert combine(units_of(text)[0]).falls == falls


@pytest.mark.parametrize(
    ("parse", "cells", "cause"),
    [
        (parse_numerals, ("3", "イチ"), "not a mora of イチ"),
        (parse_numerals, ("1", "いち"), "not a reading"),
        (parse_suffixes, ("さん/サン", "C9"), "not a combination type"),
        (parse_counters, ("本", "high", ""), "pattern 'high'"),
        (parse_counters, ("本", "flat", "五"), "pattern ''"),
    ],
)
def test_bad_table_rows_are_refused(parse, cells, cause):
    with pytest.raises(ValueError, match=cause):
        parse(*cells)


def test_marks_are_parsed():
    assert marked_spans("^キョ]ーワ?_ハ[シ]#ハ[シ]ガ$") == [
        Span(0, 3, 1),
        Span(3, 5, 0),
        Span(5, 8, 2),
    ]


def test_f1_counts_phrases_of_rightly_read_sentences():
    half_right = ("^ア]メガ#フ]ル#ヒ$", "^ア]メガ_フ[ルヒ$")
    misread = ("^ア]サ$", "^ヨ]ル$")
    assert marks_f1([half_right, misread]) == pytest.approx(2 * 1 / (3 + 2))
    assert marks_f1([misread]) == 0


def test_f1_of_readings(frontend):
    reading = frontend.read("箸を", accent=True)
    assert [accent_f1([(reading, marks)]) for marks in ("^ハ]シヲ$", "^ハ[シ]ヲ$")] == [1, 0]


def test_marks_label_only_the_words_that_are_read_alike():
    (example,) = examples_of("猫が犬と遊ぶ", "^ネ]コガ#ケ]ント#ア[ソブ$")
    allowed = [{MOVES[n][1:] for n, fits in enumerate(row) if fits} for row in example.moves]
    assert allowed[:2] == [{(True, True)}, {(False, False)}]
    assert len(allowed[2]) == 4


def test_endings_are_learned():
    endings = learn_endings([Example(head + "ミリン", False, 0) for head in "アカサ"])
    assert guess_accent("タミリン", endings=endings) == 0
    assert guess_accent("タミリン", endings={}) == 2


@pytest.mark.trainer
def test_a_trained_network_says_what_it_was_taught():
    from tts_frontend.training.accent.network import Settings, fit

    text = "雨が強く降る"
    examples = [*examples_of(text, "^ア[メ]ガ#ツ[ヨクフ]ル$"), *list(drills([text]))[:3]]
    network = Network(fit(examples, Settings(epochs=80, least_count=1)))
    assert network.decide(units_of(text)[0]) == [(True, 2), (False, 0), (True, 0), (False, 1)]


def test_training_refuses_a_corpus_without_marks(cli, tmp_path):
    corpus = tmp_path / "plain.tsv"
    corpus.write_text("1\t猫\tネコ\n", encoding="utf-8")
    result = cli("train", "accent", corpus)
    assert result.returncode == 2
    assert "no row has prosody marks" in result.stderr
