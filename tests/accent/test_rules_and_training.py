import numpy as np
import pytest

from tts_frontend.accent.attachments import parse_attachments
from tts_frontend.accent.combination import combine
from tts_frontend.accent.decisions import decide_phrases
from tts_frontend.accent.guess import Stock, guess_accent
from tts_frontend.accent.names import parse_place_endings
from tts_frontend.accent.network import Network
from tts_frontend.accent.numerals import parse_counters, parse_numerals
from tts_frontend.accent.paths import MOVES
from tts_frontend.accent.set_phrases import parse_marked
from tts_frontend.evaluation.accent import (
    Span,
    accent_f1,
    marked_falls,
    marked_spans,
    marks_f1,
    phrase_confidences,
)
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
        ("東京駅", [3, 0]),
        ("新機種", [0, 1]),
    ],
)
def test_unidics_rules(text, falls):
    assert [advice.fall for advice in combine(units_of(text)[0])] == falls


@pytest.mark.parametrize(
    ("parse", "cells", "cause"),
    [
        (parse_numerals, ("3", "イチ"), "not a mora of イチ"),
        (parse_numerals, ("1", "いち"), "not a reading"),
        (parse_attachments, ("ね", "-", "C9", "", ""), "'C9' is not a place"),
        (parse_place_endings, ("市/シ", "high"), "pattern 'high'"),
        (parse_marked, ("あ]め",), "not a reading"),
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


def test_falls_are_counted_whatever_the_phrases():
    assert marks_f1([("^ア]メガ#フ]ル#ヒ$", "^ア]メガ_フ]ルヒ$")], marked_falls) == 1
    assert marks_f1([("^ア]メガ#フ]ル$", "^ア]メガフル$")], marked_falls) == pytest.approx(2 / 3)


def test_a_phrase_is_right_if_its_moras_fall_as_marked(frontend):
    phrases = frontend.read("雨が、降る", accent=True).accent_phrases
    assert [right for _, right in phrase_confidences(phrases, "^ア]メガフル$")] == [True, False]


def test_two_phrases_may_meet_in_what_would_fold_into_one_mora():
    (example,) = examples_of("シドゥウォを", "^シ]ドウウォ#オ$", 1)
    assert len(example.moves) == 2


def test_f1_of_readings(frontend):
    reading = frontend.read("箸を", accent=True)
    assert [accent_f1([(reading, marks)]) for marks in ("^ハ]シヲ$", "^ハ[シ]ヲ$")] == [1, 0]


def test_marks_label_only_the_words_that_are_read_alike():
    (example,) = examples_of("猫が犬と遊ぶ", "^ネ]コガ#ケ]ント#ア[ソブ$", 1)
    allowed = [{MOVES[n][1:] for n, fits in enumerate(row) if fits} for row in example.moves]
    assert allowed[:2] == [{(True, True)}, {(False, False)}]
    assert {begins for begins, _ in allowed[2]} == {True, False}


def test_endings_are_learned():
    endings = learn_endings([Example(head + "ミリン", Stock.LOAN, 0) for head in "アカサ"])
    assert guess_accent("タミリン", Stock.LOAN, endings) == 0
    assert guess_accent("タミリン", Stock.LOAN, {}) == 2


@pytest.mark.trainer
def test_the_standard_style_is_that_of_the_labeller_with_the_largest_share():
    from tts_frontend.training.accent.network import Settings, fit

    text = "雨がある"
    examples = [*examples_of(text, "^ア]メガアル$", 1), *examples_of(text, "^ア]メガ#ア]ル$", 2)]
    for shares, nuclei in (([9.0, 1.0], [1]), ([1.0, 9.0], [1, 1])):
        arrays = fit(examples, shares, Settings(epochs=120, least_count=1))
        network = Network(arrays | {"calibration": np.ones(2), "longest_breath": np.array(30)})
        assert [one.nucleus for one in decide_phrases(units_of(text)[0], network)] == nuclei


def test_training_wants_a_share_for_each_corpus(cli):
    result = cli("train", "accent", "a.tsv", "b.tsv", "--share", "1")
    assert result.returncode == 2
    assert "once for each of the 2 corpora" in result.stderr


def test_training_refuses_a_corpus_without_marks(cli, tmp_path):
    corpus = tmp_path / "plain.tsv"
    corpus.write_text("1\t猫\tネコ\n", encoding="utf-8")
    result = cli("train", "accent", corpus)
    assert result.returncode == 2
    assert "no row has prosody marks" in result.stderr
