import pytest

from tts_frontend.readers.alphabet import read_word
from tts_frontend.readers.alphabet.romaji.known import Known, known_readings, save_words
from tts_frontend.readers.alphabet.romaji.syllables import canonical, is_romaji, parse


@pytest.mark.parametrize(
    ("word", "kana"),
    [
        ("Matsushita", "マツシタ"),
        ("Matusita", "マツシタ"),
        ("Huzita", "フジタ"),
        ("Kyōto", "キョート"),
        ("Syôzi", "ショージ"),
        ("Ohtani", "オータニ"),
        ("Satoh", "サトー"),
        ("Namba", "ナンバ"),
        ("Homma", "ホンマ"),
        ("Sampei", "サンペー"),
        ("Hattori", "ハットリ"),
        ("matcha", "マッチャ"),
        ("Jun'ichi", "ジュンイチ"),
        ("Shin-ichi", "シンイチ"),
        ("Junichiro", "ジュンイチロー"),
        ("Shinya", "シンヤ"),
        ("Enatsu", "エナツ"),
        ("Yuzo", "ユーゾー"),
        ("Yuuzou", "ユーゾー"),
        ("Tateishi", "タテイシ"),
        ("Inoue", "イノウエ"),
        ("ＳＡＴＯ", "サトー"),
    ],
)
def test_spellings_without_the_dictionary(word, kana):
    assert read_word(word, "romaji")[0].kana == kana


def test_an_omitted_length_leaves_both_readings():
    scores = dict(read_word("Oyama", "romaji"))
    assert min(scores["オーヤマ"], scores["オヤマ"]) > 0.2
    assert sum(scores.values()) <= 1


def test_letters_that_are_no_romaji_are_read_with_doubt():
    assert not is_romaji(parse("strength"))
    best = read_word("strength", "romaji")[0]
    assert best.kana.startswith("スト")
    assert best.score <= 0.1


def test_systems_share_one_key():
    assert len({canonical(parse(word)) for word in ("Shōji", "Syôzi", "SHOHJI")}) == 1


def test_the_dictionary_ranks_by_use():
    assert max(known_readings(parse("Sato")), key=lambda known: known.as_name).kana == "サトー"


def test_a_saved_word_comes_back(tmp_path):
    path = tmp_path / "words.marisa"
    save_words([("kato", Known("カトー", 1e-5, 0.0, 1))], path)
    assert known_readings(parse("Kato"), path) == [("カトー", pytest.approx(1e-5, 0.12), 0.0, 1)]
    assert known_readings(parse("Ka"), path) == []
