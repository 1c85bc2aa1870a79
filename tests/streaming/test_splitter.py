from itertools import accumulate, pairwise

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.markup.hostile import PARTS
from tts_frontend.streaming import SentenceSplitter
from tts_frontend.streaming.enclosures import LONGEST_QUOTATION
from tts_frontend.streaming.forced_cuts import LONGEST_PIECE, LONGEST_SENTENCE
from tts_frontend.tagging.tagger import tag

URL = "https://example.com/a.b?q=1!&r=(2).html"
CLAUSE = "昨日は図書館で歴史の本を借りてから公園を散歩して"


def split(*fragments):
    splitter = SentenceSplitter()
    sentences = [sentence for fragment in fragments for sentence in splitter.feed(fragment)]
    return sentences + splitter.flush()


def texts(sentences):
    return [sentence.text for sentence in sentences]


@pytest.mark.parametrize(
    "marked",
    [
        "晴れです。¦雨です！¦雪ですか？¦はい",
        "円周率は3.14です。¦次は３．１４と三．一四です．¦終わり",
        f"詳細は{URL}を見て。¦次",
        f"{URL} です。¦次",
        "https://example.com/日本?q=1 です。¦次",
        "彼は「行く。すぐ行く！」と言った。¦次",
        "「行く。」¦「待って！」¦「嫌だ。」¦彼は走った。",
        "「外で『はい。』と言った。」と聞いた。¦次",
        "「Go！」ボタンを押す。¦次",
        "これ（注意。必読)は大事。¦次",
        '彼は"Stop. Now!"と言った。¦次',
        '5"の画面。¦次の"語"。',
        "Yahoo!ニュースを読む。¦次",
        "OK?¦本当?¦そう!¦次",
        "Mr. Sato met J. Smith.¦ He left!¦ Done",
        "1. 材料\n¦2. 手順\n¦\n終わり",
        "資料.pdfを開く.¦次...そして",
        "えっ！？¦本当?!¦はい",
        "悲しい:( 本当。¦\n\n次。",
        "5! = 120です。¦やった5!¦ 次",
        "<think>考える。\nまだ。</think>\nはい。¦次",
        "例。¦\n```\na。\nb\n```\n¦次",
        "| 雨。雪 | 3 |\n¦次",
        '<a title="雨。" href="/?a">本</a>です。¦a<bc.¦ Next',
        "*笑う。*はい。¦2*3です。¦* 項目。¦次",
        "「閉じない。¦まだ続く。¦終わり",
    ],
)
def test_sentences_end_where_marked(marked):
    expected = marked.split("¦")
    text = "".join(expected)
    assert texts(split(text)) == expected
    assert texts(split(*text)) == expected


@pytest.mark.parametrize(
    "sentence",
    ["晴れです。", "見出し\n", "「はい」と言う。", "晴れる．"],
)
def test_a_sentence_comes_without_waiting_for_the_next(sentence):
    splitter = SentenceSplitter()
    assert splitter.feed(sentence[:-1]) == []
    assert splitter.feed(sentence[-1]) == [(sentence, 0)]


def test_flush_gives_the_rest_and_offsets_go_on():
    splitter = SentenceSplitter()
    assert splitter.feed("𠮷田です。途中") == [("𠮷田です。", 0)]
    assert splitter.flush() == [("途中", 5)]
    assert splitter.flush() == []
    assert splitter.feed("続き。") == [("続き。", 7)]


def test_an_unclosed_bracket_holds_text_back_only_so_long():
    text = "「" + "雨が降る。" * (LONGEST_QUOTATION // 5)
    assert "".join(texts(SentenceSplitter().feed(text))) == text


@pytest.mark.parametrize("start", ["悲しい:( ", "悲しい;-(", "これは(たぶん", "a<b ", "2*3 "])
def test_what_is_never_closed_holds_no_finished_sentences_back(start):
    assert texts(SentenceSplitter().feed(f"{start}雨です。雪です。")) == [
        f"{start}雨です。",
        "雪です。",
    ]


def test_a_face_holds_nothing_back():
    assert texts(SentenceSplitter().feed("悲しい:( 本当。")) == ["悲しい:( 本当。"]


def test_long_reasoning_stays_with_the_sentence_after_it():
    text = "<think>" + "考える。" * 9000 + "</think>はい。"
    assert texts(SentenceSplitter().feed(text)) == [text]


@pytest.mark.parametrize(
    "marked",
    [
        "はい、¦今日は、晴れです。¦次は、雨",
        "はい。¦今日は、晴れ",
        "1,000円と2、3日と「雨、雪」は、¦次、次",
        "<think>まず、次に、</think>、では、¦次、次",
        "Yes,¦ it is, isn't it",
    ],
)
def test_the_first_clause_of_each_turn_comes_at_its_comma(marked):
    *early, last = marked.split("¦")
    splitter = SentenceSplitter(first_clause=True)
    for _ in range(2):
        assert [
            one.text for char in marked.replace("¦", "") for one in splitter.feed(char)
        ] == early
        assert texts(splitter.flush()) == [last]


def test_text_without_punctuation_is_cut_between_words():
    text = CLAUSE * 40
    pieces = SentenceSplitter().feed(text)
    word_ends = set(accumulate(len(word.surface) for word in tag(text)))
    assert len(pieces) >= 4
    assert all(len(piece.text) <= LONGEST_SENTENCE for piece in pieces)
    assert all(piece.offset + len(piece.text) in word_ends for piece in pieces)


@pytest.mark.parametrize(
    "whole",
    [
        URL,
        "3.14159",
        "1,234,567円",
        "「短い、引用です。」",
        "｜日本の橋《にっぽんばし》",
        "meeting",
    ],
)
def test_a_forced_cut_spares(whole):
    for lead in range(LONGEST_SENTENCE - 45, LONGEST_SENTENCE + 1):
        text = (CLAUSE * 9)[-lead:] + whole + CLAUSE * 2
        assert any(whole in piece for piece in texts(split(text))), lead


def test_a_url_longer_than_a_sentence_stays_whole():
    url = "https://example.com/" + "abc/" * 150
    assert any(url in piece for piece in texts(split(*f"詳細は{url}にある。")))


@pytest.mark.parametrize("char", ["あ", "a", "1", " ", "「", "。", ".", "\x00", "😀", "\u3099"])
def test_a_run_of_one_character_comes_out_in_bounded_pieces(char):
    pieces = texts(SentenceSplitter().feed(char * 9000))
    assert max(map(len, pieces)) <= LONGEST_PIECE
    assert sum(map(len, pieces)) >= 9000 - LONGEST_PIECE


ATOMS = [*'。！？!?.．\n 「」『』()（）"、と3a', "\r\n", "Mr", URL, CLAUSE, CLAUSE * 5, "x" * 150]
ATOMS += [*PARTS, CLAUSE * 70]


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from(ATOMS) | st.text(max_size=3), max_size=40).map("".join),
    st.lists(st.integers(0, 600)),
)
@example("x" * 5000 + "。", [2047, 2048, 2049])
def test_the_sentences_do_not_depend_on_the_cuts(text, cuts):
    whole = split(text)
    edges = [0, *sorted(cuts), None]
    assert split(*(text[start:end] for start, end in pairwise(edges))) == whole
    assert split(*text) == whole
    assert "".join(texts(whole)) == text
    assert all(text.startswith(piece, offset) and piece for piece, offset in whole)
