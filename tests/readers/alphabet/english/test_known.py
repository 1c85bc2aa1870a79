from pathlib import Path

import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.evaluation.metrics import compare
from tts_frontend.pieces import certain
from tts_frontend.readers.alphabet.english.derived_words import compound, inflection, load_suffixes
from tts_frontend.readers.alphabet.english.entries import Entry
from tts_frontend.readers.alphabet.english.known import listed, read_known
from tts_frontend.training.english.labelled import labelled_entries

WORDS = Path(__file__).parents[3] / "cases" / "english_words.tsv"
STEMS = {
    "cat": "キャット", "card": "カード", "book": "ブック", "note": "ノート", "hop": "ホップ",
    "hope": "ホープ", "run": "ラン", "city": "シティ", "render": "レンダー", "share": "シェア",
    "play": "プレイ", "box": "ボックス", "load": "ロード", "happy": "ハッピー", "up": "アップ",
}  # fmt: skip


def find(word):
    if word == "kent":
        return Entry(certain("ケント"), ordinary=False)
    return Entry(certain(STEMS[word]), ordinary=True) if word in STEMS else None


@pytest.mark.parametrize(
    ("word", "kana"),
    [
        ("cats", "キャッツ"),
        ("cards", "カーズ"),
        ("books", "ブックス"),
        ("boxes", "ボックシズ"),
        ("cities", "シティーズ"),
        ("hoping", "ホーピング"),
        ("hopping", "ホッピング"),
        ("running", "ランニング"),
        ("rendering", "レンダリング"),
        ("sharing", "シェアリング"),
        ("loaded", "ローデッド"),
        ("played", "プレイド"),
        ("players", "プレイヤーズ"),
        ("happiness", "ハッピネス"),
    ],
)
def test_inflections(word, kana):
    assert inflection(word, find)[0].kana == kana


@pytest.mark.parametrize(
    ("word", "kana"),
    [
        ("notebook", "ノートブック"),
        ("notebooks", "ノートブックス"),
        ("reupload", "リアップロード"),
        ("unshared", "アンシェアド"),
        ("catcardbox", "キャットカードボックス"),
    ],
)
def test_compounds(word, kana):
    assert compound(word, find)[0].kana == kana


@pytest.mark.parametrize("word", ["kents", "kentbook", "cates", "catx", "s", ""])
def test_names_and_scraps_build_nothing(word):
    assert inflection(word, find) == compound(word, find) == ()


@pytest.mark.parametrize(
    ("word", "kana"),
    [
        ("Let's", "レッツ"),
        ("don’t", "ドント"),
        ("café", "カフェ"),
        ("Who", "フー"),
        ("WHO", "ダブリューエイチオー"),
        ("DOWNLOAD", "ダウンロード"),
        ("Github", "ギットハブ"),
        ("LaTeX", "ラテフ"),
        ("latex", "ラテックス"),
        ("Wi-Fi", "ワイファイ"),
        ("Google's", "グーグルズ"),
        ("Smith's", "スミス"),
        ("thankyouverymuch", "サンキューベリーマッチ"),
        ("suitable", "スータブル"),
        ("users", "ユーザーズ"),
        ("Tokyo", "トーキョー"),
        ("inflation", "インフレーション"),
        ("smartphone", "スマートフォン"),
    ],
)
def test_known_words(word, kana):
    assert read_known(word)[0].kana == kana


@pytest.mark.parametrize(
    ("word", "wrong"), [("inflation", "インフレ"), ("building", "ビル"), ("bread", "パン")]
)
def test_no_clipped_forms_or_translations(word, wrong):
    assert listed(word) and wrong not in dict(listed(word))


@pytest.mark.parametrize("word", ["", "'", "zxqvk", "日本", "a\0b", "the\t+", "\ud800", "a" * 9999])
def test_unknown_words_are_empty(word):
    assert read_known(word) == listed(word) == ()


def test_the_dictionary_is_up_to_date_with_the_tables():
    for spelling, entry in labelled_entries().items():
        assert list(dict(listed(spelling))) == list(dict(entry.candidates)), spelling


def test_words_of_everyday_text(frontend):
    rows = [line.split("\t") for line in WORDS.read_text(encoding="utf-8").splitlines()]
    wrong = [word for _, word, kana in rows if compare(frontend.kana(word), kana).distance]
    assert len(wrong) <= 0.04 * len(rows), wrong


def test_bad_tables_are_refused_by_place(tmp_path):
    for name in ("acronyms.tsv", "names.tsv"):
        (tmp_path / name).touch()
    path = tmp_path / "words.tsv"
    path.write_text("cat\tキャット\ndog\tdog\n", encoding="utf-8")
    with pytest.raises(FrontendError, match=r"words\.tsv, line 2"):
        labelled_entries(tmp_path)
    with pytest.raises(FrontendError, match=r"words\.tsv, line 1: a row needs a suffix"):
        load_suffixes(path)
