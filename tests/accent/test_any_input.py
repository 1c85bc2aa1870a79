"""No input may lose a mora or break a notation."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.notations import check_formats, check_phrases, check_reading
from tts_frontend.accent import accent_phrases
from tts_frontend.pieces import Part, Piece, certain
from tts_frontend.render import FORMATS
from tts_frontend.render.table import render_table
from tts_frontend.tagging.tagger import tag

KATAKANA = "".join(map(chr, range(ord("ァ"), ord("ヴ") + 1)))
WORDS = tag("お茶を飲みたかったですか。高ければ新製品たちは食べられましょうxyz、三本☃")
SOURCES = ("japanese", "kanji", "number", "symbol", "letters", "romaji", "user", "markup")

kana = st.one_of(
    st.text(KATAKANA + "ー、。？！", max_size=6),
    st.text("キフシャュィーッン、", max_size=4),
    st.text(KATAKANA + "ー", min_size=30, max_size=70),
)
words = st.none() | st.sampled_from(WORDS)
parts = st.builds(
    Part,
    st.sampled_from(["", "十", "三", "万", "本", "目", "年間", "km"]),
    kana,
    st.sampled_from(["numeral", "digit", "counter", "word"]),
    words,
)


@st.composite
def pieces(draw):
    inside = tuple(draw(st.lists(parts, max_size=4)))
    reading = draw(st.just("".join(part.kana for part in inside)) | kana)
    accent = draw(st.none() | st.none() | st.integers(-1, 80))
    source = draw(st.sampled_from(SOURCES))
    return Piece(0, draw(st.integers(0, 2)), certain(reading), source, draw(words), accent, inside)


@settings(max_examples=150)
@given(st.sampled_from(["東京", "AB", "\0\ud800"]), st.lists(pieces(), max_size=6))
def test_any_pieces(text, drawn):
    phrases = accent_phrases(text, drawn)
    check_phrases(phrases, "".join(piece.candidates[0].kana for piece in drawn))
    check_formats(phrases, {name: render(phrases) for name, render in FORMATS.items()})


@settings(max_examples=60)
@given(st.text("今日はですかゃーっん、。？!12.a B「」凪ヴフュ\n") | st.text(max_size=12))
def test_any_text(frontend, text):
    reading = frontend.read(text, accent=True, formats=FORMATS)
    check_reading(reading)
    assert render_table(reading).count("\n") >= len(reading.tokens)


@pytest.mark.parametrize("unit", ["ア", "ー", "の", "国際", "キャ", "ゃ", "7", "猫が", "あ。"])
def test_long_runs(frontend, unit):
    check_reading(frontend.read(unit * 900, accent=True, formats=FORMATS))


def test_a_mora_split_between_pieces_stays_one():
    halves = [Piece(0, 1, certain("キ"), "japanese"), Piece(1, 2, certain("ャー"), "japanese")]
    (phrase,) = accent_phrases("きゃ", halves)
    assert [(mora.kana, mora.token) for mora in phrase.moras] == [("キャ", 0), ("ー", 1)]
