import pytest

from tts_frontend.kana import (
    MORA_PHONEMES,
    PHONEMES_MORA,
    devoiced,
    final_vowel,
    fold,
    mark_long_vowels,
    split_moras,
    to_phonemes,
    voiced,
)


@pytest.mark.parametrize(
    ("kana", "folded", "strict"),
    [
        ("トーキョー", "トオキョオ", "トオキョオ"),
        ("トウキョウ", "トオキョオ", "トウキョウ"),
        ("センセイヲ、", "センセエオ", "センセイオ"),
        ("ツヅクーー", "ツズクウウ", "ツズクウウ"),
        ("ンー", "ンー", "ンー"),
    ],
)
def test_fold(kana, folded, strict):
    assert (fold(kana), fold(kana, strict=True)) == (folded, strict)


def test_moras_and_phonemes():
    assert split_moras("キョーッティ、ン") == ["キョ", "ー", "ッ", "ティ", "、", "ン"]
    assert to_phonemes("キョーッティ、ン") == ["ky", "o", "o", "cl", "t", "i", "N"]
    assert [final_vowel(kana) for kana in ("キャー", "パン", "")] == ["a", "", ""]


def test_every_katakana_has_phonemes_that_spell_back():
    assert all(chr(code) in MORA_PHONEMES for code in range(ord("ァ"), ord("ヴ") + 1))
    assert all(MORA_PHONEMES[PHONEMES_MORA[said]] == said for said in MORA_PHONEMES.values())


def test_sound_changes():
    assert mark_long_vowels("チュウケイ") == "チューケー"
    assert (voiced("カミ"), devoiced("ガミ"), voiced("ナミ")) == ("ガミ", "カミ", "ナミ")
