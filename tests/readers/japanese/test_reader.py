from pathlib import Path

import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.evaluation.metrics import compare
from tts_frontend.readers.japanese.weights import WeightTable, hash_of, pack_weights
from tts_frontend.tables import load_table

CASES = [
    case
    for name in ("japanese", "everyday")
    for case in load_table(Path(__file__).parents[2] / "cases" / f"{name}.tsv", 2, lambda *row: row)
]


@pytest.mark.parametrize(("text", "reading"), CASES, ids=range(len(CASES)))
def test_readings(frontend, text, reading):
    kana = frontend.kana(text)
    assert compare(kana, reading).distance == 0, kana


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("空", "ソラ"),
        ("私も洋楽しか聞きません", "ヨーガク"),
        ("今の夢は腹筋割れた人になることです", "フッキン"),
        ("わたしの知人は酔った勢いで買いました", "チジン"),
        ("新しく入った金子百花です", "モモカ"),
        ("佐々木陽翔さんに聞く", "ハルト"),
    ],
)
def test_a_rare_reading_does_not_beat_the_usual_one(frontend, text, word):
    assert word in frontend.kana(text)


def test_a_heteronym_offers_its_other_reading(frontend):
    token = frontend.read("市場を見る").tokens[0]
    assert {kana for kana, _ in token.candidates} >= {"シジョー", "イチバ"}
    assert token.confidence < frontend.read("学校を見る").tokens[0].confidence


def test_an_unlisted_kanji_is_guessed_and_doubted(frontend):
    [token] = frontend.read("禕").tokens
    assert (token.kana, token.source) == ("イ", "kanji")
    assert token.confidence < 0.5


def test_a_kanji_with_no_reading_is_flagged(frontend):
    reading = frontend.read("あ\U0002b81d")
    assert [(token.kana, token.source) for token in reading.tokens][1] == ("", "unknown")
    assert reading.confidence == 0


def test_a_new_line_starts_afresh(frontend):
    assert frontend.kana("猫\n犬") == "ネコ、イヌ"


@pytest.mark.parametrize("instrument", ["ウクレレ", "チェロ", "オルガン", "バイオリン", "琴"])
def test_what_is_learned_of_one_word_holds_for_its_like(frontend, instrument):
    assert "ヒケ" in frontend.kana(f"{instrument}なら少し弾けます")


def test_the_register_of_a_text_moves_the_odds(frontend):
    def odds(text):
        token = next(token for token in frontend.read(text).tokens if token.text == "明日")
        return dict(token.candidates).get("アス", 0) / dict(token.candidates)["アシタ"]

    assert odds("えー、明日も仕事なんですか？") < odds("同省は明日にも調査の結果を公表する。")


def test_a_repeat_mark_may_follow_another(frontend):
    assert frontend.kana("複々々線") == "フクフクフクセン"


def test_a_model_of_another_version_is_refused(tmp_path):
    path = tmp_path / "weights.bin"
    path.write_bytes(pack_weights({}).replace(b"version ", b"version 9", 1))
    with pytest.raises(FrontendError, match="not a model of version"):
        WeightTable(path).get(0)


def test_packed_weights_come_back(tmp_path):
    weights = {hash_of(f"feature {n}"): (n % 41 - 20) / 4 for n in range(20_000)}
    path = tmp_path / "weights.bin"
    path.write_bytes(pack_weights(weights))
    table = WeightTable(path)
    assert {key: table.get(key) for key in weights} == weights
    assert not any(table.get(hash_of(f"absent {n}")) for n in range(2000))
