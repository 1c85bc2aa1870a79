import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tts_frontend.kana import is_reading
from tts_frontend.readers.symbols import read_construct, read_symbol, symbol_name
from tts_frontend.tagging.analysis import Analysis

FRAGMENTS = [
    *"!?.,:;()[]<>*_~〜-=+|#@/\\^`・…○×→★ \n😊ω´あカ猫a1",
    "http://", "www.", ".com", "](", "```", "<br>",
]  # fmt: skip
texts = st.lists(st.sampled_from(FRAGMENTS), max_size=10).map("".join) | st.text(max_size=6)


def assert_tiles(pieces, start, text):
    for piece in pieces:
        assert start == piece.start < piece.end <= len(text)
        assert all(is_reading(kana) for kana, _ in piece.candidates)
        assert 0 < sum(score for _, score in piece.candidates) <= 1
        start = piece.end


@settings(max_examples=400)
@given(texts, st.sampled_from(["read", "skip"]))
def test_every_mark_is_read_and_pieces_tile(text, urls):
    analysis = Analysis(text)
    for start, char in enumerate(text):
        assert_tiles(read_construct(analysis, start, urls) or (), start, text)
        pieces = read_symbol(analysis, start)
        assert pieces or char > "\u3000"
        assert_tiles(pieces or (), start, text)


@pytest.mark.parametrize("char", "あカー猫々𠮷")
def test_kana_and_kanji_are_declined(char):
    assert read_symbol(Analysis(char), 0) is None


@pytest.mark.parametrize("word", ["안녕", "привет", "λόγος", "\ufffd", "\ue000"])
def test_other_scripts_are_flagged(frontend, word):
    reading = frontend.read(f"猫は{word}です")
    [token] = [token for token in reading.tokens if token.source == "unknown"]
    assert (token.text, token.kana) == (word, "")
    assert reading.confidence < 0.1


def test_an_emoji_is_a_silent_token_and_no_doubt(frontend):
    [token] = frontend.read("👨‍👩‍👧").tokens
    assert (token.kana, token.source, token.confidence) == ("", "symbol", 1.0)


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("これhttps://example.com/a?b=1&c=%E7%8C%ABを見て", "コレオミテ"),
        ("(https://example.com/a_(b))を見て", "オミテ"),
        ("www.example.jp。", "。"),
        ("example.com/news!", "！"),
    ],
)
def test_links_can_be_skipped(frontend, text, reading):
    assert frontend.kana(text, urls="skip") == reading


@pytest.mark.parametrize("text", ["example.com", "info@example.com"])
def test_site_names_and_mail_addresses_are_read_when_links_are_skipped(frontend, text):
    assert frontend.kana(text, urls="skip").endswith("ドットコム")


@pytest.mark.parametrize("text", ["Node.js", "3.14", "a.m.", "(A・B)", "(x+y)", "(10:00)", "(は)"])
def test_look_alikes_are_no_construct(text):
    assert read_construct(Analysis(text), 0, "read") is None


@pytest.mark.parametrize("unit", ["(", "^", "a.", "-", "〜", "](", "😊", "<a ", "http://"])
def test_long_runs_tile(frontend, unit):
    assert "".join(token.text for token in frontend.read(unit * 1500).tokens) == unit * 1500


def test_names():
    assert [symbol_name(char) for char in "@#α猫"] == ["アットマーク", "シャープ", "アルファ", None]
