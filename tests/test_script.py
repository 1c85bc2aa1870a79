import re

import pytest

from tts_frontend.script import (
    JAPANESE,
    KANJI,
    NOUN_SCRIPTS,
    has_kanji,
    is_japanese,
    is_noun_script,
)


@pytest.mark.parametrize(
    ("characters", "test"),
    [(KANJI, has_kanji), (JAPANESE, is_japanese), (NOUN_SCRIPTS, is_noun_script)],
    ids=["kanji", "japanese", "nouns"],
)
def test_each_range_agrees_with_its_test(characters, test):
    chars = "".join(map(chr, [*range(0x10000), 0x1FFFF, 0x20000, 0x3FFFF, 0x40000]))
    assert re.findall(f"[{characters}]", chars) == list(filter(test, chars))
    assert not test("")


def test_what_is_a_kanji():
    assert all(map(has_kanji, "一龠々〆㐂﨑𠮷𰻞"))
    assert not has_kanji("あアー〇ヶ䷀가Aａ。")


@pytest.mark.parametrize("kanji", "㐂﨎﨏𰻞")
def test_a_rare_kanji_is_read_or_flagged_and_never_just_silent(frontend, kanji):
    (token,) = frontend.read(kanji).tokens
    assert token.kana or token.source == "unknown"
