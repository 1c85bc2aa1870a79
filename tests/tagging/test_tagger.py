import sys
from concurrent.futures import ThreadPoolExecutor

import fugashi
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.tagging.dictionary import DICTIONARY_DIR
from tts_frontend.tagging.tagger import tag


def surfaces(text):
    return [word.surface for word in tag(text)]


@pytest.mark.parametrize(
    "text",
    [
        "前\0後ろ",
        "前\ud800後ろ",
        " 前\t\n後ろ ",
        " " * 70_000 + "後ろ",
        "a " * 300_000,
        "ア" * 30_000,
    ],
    ids=["NUL", "surrogate", "white space", "many spaces", "many words", "one class"],
)
def test_nothing_is_lost(text):
    assert "".join(surfaces(text)) == text


@given(st.text(st.characters()))
def test_words_tile_any_text(text):
    assert "".join(surfaces(text)) == text


def test_a_word_outlives_the_next_call():
    [tokyo] = tag("東京")
    tag("行きます")
    assert (tokyo.pron, tokyo.features.lemma_kana) == ("トーキョー", "トウキョウ")


def test_rows_are_those_that_mecab_prints():
    text = "生物の先生が何人かの人に市場で会って、その方の辛い話を聞いた。ズヴォリャフ"
    tagger = fugashi.GenericTagger(f'-r "{DICTIONARY_DIR}/mecabrc" -d "{DICTIONARY_DIR}"')
    assert [word.row for word in tag(text)] == [node.feature_raw for node in tagger(text)]


def test_a_long_text_is_cut_between_sentences():
    assert surfaces("図書館へ行く。" * 200) == ["図書", "館", "へ", "行く", "。"] * 200


def test_threads_share_the_tagger():
    texts = ["東京の朝", "大阪で食べる", "京都へ行った"] * 700
    expected = [[word.pron for word in tag(text)] for text in texts]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            found = list(pool.map(lambda text: [word.pron for word in tag(text)], texts))
    finally:
        sys.setswitchinterval(interval)
    assert found == expected
