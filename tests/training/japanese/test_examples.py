import lzma
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest

import tts_frontend.training.japanese

LABELLED = Path(tts_frontend.training.japanese.__file__).with_name("labelled")
WORD_COLUMNS = {"given_names": 0,
    "compounds": 0, "phrases": 0, "usual_readings": 0, "occurrences": 2, "lines": 2, "chat_dev": 2,
}  # fmt: skip


def rows(name):
    lines = (LABELLED / f"{name}.tsv").read_text(encoding="utf-8").split("\n")
    return [[*line.split("\t"), ""] for line in lines if line and not line.startswith("# ")]


def trainer(name):
    """Imported late, since the trainers' dictionaries are in an extra."""
    return import_module(f"tts_frontend.training.japanese.{name}")


def test_every_table_is_sorted_by_word():
    assert {path.stem for path in LABELLED.iterdir()} == set(WORD_COLUMNS)
    for name, column in WORD_COLUMNS.items():
        words = [row[column] for row in rows(name)]
        assert words == sorted(words), name


def test_no_line_of_the_chat_dev_set_has_a_training_label():
    dev = {row[0] for row in rows("chat_dev")}
    assert len(dev) == 3000
    assert dev.isdisjoint(row[0] for name in ("occurrences", "lines") for row in rows(name))


@pytest.mark.trainer
def test_the_dev_lines_are_kept_out_of_the_text(tmp_path, monkeypatch):
    real_text = trainer("real_text")
    for name in ("chat", "prose", "everyday", "ruby"):
        (tmp_path / f"{name}.tsv.xz").write_bytes(lzma.compress("1\t猫だ\n2\t犬だ\n".encode()))
    monkeypatch.setattr(real_text, "read_rows", lambda name: {real_text.line_hash("猫だ"): []})
    assert real_text.Texts(tmp_path).all_modern() == ["犬だ"] * 3


@pytest.mark.trainer
def test_ruby_labels_its_kanji_and_leaves_the_okurigana_free():
    texts = SimpleNamespace(ruby=["帽子を被《かぶ》り、又｜煙草《たばこ》と硝子《ガラス》"])
    [sentence] = trainer("real_text").ruby_sentences(texts)
    assert sentence.passage.text == "帽子を被り、又煙草と硝子"
    assert [sentence.agreement(3, 5, kana) for kana in ("カブリ", "コームリ")] == [1, 0]
    assert sentence.heard(7, 9) == "タバコ"
    assert not sentence.is_labelled(10, 12)


@pytest.mark.trainer
def test_a_dropped_particle_keeps_the_labels_of_the_words_that_meet():
    sentence = trainer("sentence")
    labels = [sentence.Label(0, 1, ("イマ",)), sentence.Label(2, 3, ("アメ",))]
    whole = sentence.labelled_sentence("今、雨が降る", labels, sentence.Origin.LINE)
    dropped = next(trainer("dropped_particles").from_labelled([whole]))
    assert (dropped.passage.text, dropped.heard(0, 2)) == ("今雨が降る", "イマアメ")


@pytest.mark.trainer
@pytest.mark.parametrize(
    ("kana", "expected"), [("ケッセイケンキュウジョ", True), ("ケッセイケキュウジョ", False)]
)
def test_a_listed_reading_is_checked_against_its_kanji(kana, expected):
    listing = trainer("sources").Listing("血清研究所", kana, "jmnedict.place")
    cells = trainer("spelling").pronounce(listing.surface, kana)
    nothing_listed = SimpleNamespace(entries={}, listings={})
    assert trainer("plausibility").is_plausible(listing, cells, [], nothing_listed) == expected


@pytest.mark.trainer
def test_okurigana_are_dropped_but_particles_are_not():
    listing = trainer("sources").Listing
    listings = {
        surface: [listing(surface, kana, "jmdict.plain.noun.first")]
        for surface, kana in (("申し込み", "モウシコミ"), ("鬼に金棒", "オニニカナボウ"))
    }
    made = trainer("okurigana").without_okurigana(listings)
    assert [one.surface for one in made] == ["申込", "申込み"]
