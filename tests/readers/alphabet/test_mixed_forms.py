from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts_frontend.evaluation.metrics import compare
from tts_frontend.kana import is_reading
from tts_frontend.readers.alphabet import read_alphabet
from tts_frontend.tagging.analysis import Analysis


def cases(name):
    lines = (Path(__file__).parents[2] / "cases" / name).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines]


@pytest.mark.parametrize(("kind", "text", "reading"), cases("alphabet_forms.tsv"))
def test_each_kind_of_form(frontend, kind, text, reading):
    kana = frontend.kana(text)
    assert compare(kana, reading).distance == 0, kana
    assert "、" not in kana and "。" not in kana


def test_words_of_running_text(frontend):
    rows = cases("alphabet_running_text.tsv")
    wrong = [text for _, text, reading in rows if compare(frontend.kana(text), reading).distance]
    assert len(wrong) <= 0.08 * len(rows), wrong


def test_a_phrase_has_a_piece_for_each_word_and_silent_spaces():
    pieces = read_alphabet(Analysis("NHK Tokyo studioで"), 0)
    assert [(piece.candidates[0].kana, piece.source) for piece in pieces] == [
        ("エヌエイチケー", "letters"),
        ("", "symbol"),
        ("トーキョー", "romaji"),
        ("", "symbol"),
        ("スタジオ", "english"),
    ]


@pytest.mark.parametrize(("word", "nucleus"), [("NHK", 6), ("PR", 3), ("Tokyo", 0), ("Kyoto", 1)])
def test_known_accents(word, nucleus):
    assert read_alphabet(Analysis(word), 0)[0].accent == nucleus


@pytest.mark.parametrize("text", ["5km", "100m", "3本", "12", "2th", "あ", ". A"])
def test_declines_what_is_not_its_own(text):
    assert read_alphabet(Analysis(text), 0) is None


def test_a_phrase_stops_before_a_url():
    assert read_alphabet(Analysis("see https://example.com"), 0)[-1].end == len("see ")


def test_a_letter_without_a_reading_is_flagged():
    assert read_alphabet(Analysis("ǂ"), 0)[0].source == "unknown"


@pytest.mark.parametrize("unit", ["a", "a ", "aB", "a1", "a-", "a'", "C+"])
def test_one_call_takes_a_bounded_stretch(unit):
    assert 0 < read_alphabet(Analysis(unit * 4000), 0)[-1].end < 3000


@settings(max_examples=200)
@given(st.sampled_from("aKsÉō"), st.text("aeionksTMXéōß0123 -_.'’&+#/さん台", max_size=14))
def test_pieces_tile_and_hold_probabilities(first, rest):
    pieces = read_alphabet(Analysis(first + rest), 0)
    assert pieces[0].start == 0
    assert all(left.end == right.start for left, right in pairwise(pieces))
    for piece in pieces:
        scores = [score for _, score in piece.candidates]
        assert piece.start < piece.end <= 1 + len(rest)
        assert scores == sorted(scores, reverse=True)
        assert 0 < sum(scores) <= 1
        assert all(is_reading(kana) for kana, _ in piece.candidates)
        assert not piece.parts or "".join(p.kana for p in piece.parts) == piece.candidates[0].kana
