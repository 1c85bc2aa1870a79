from pathlib import Path

import pytest

from tts_frontend.evaluation.metrics import compare
from tts_frontend.readers.japanese.weights import WeightTable, hash_of, pack_weights
from tts_frontend.tables import load_table

CASES = load_table(Path(__file__).parents[2] / "cases" / "japanese.tsv", 2, lambda *cells: cells)


@pytest.mark.parametrize(("text", "reading"), CASES, ids=range(len(CASES)))
def test_readings(frontend, text, reading):
    kana = frontend.kana(text)
    assert compare(kana, reading).distance == 0, kana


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


def test_packed_weights_come_back(tmp_path):
    weights = {hash_of(f"feature {n}"): (n % 41 - 20) / 4 for n in range(20_000)}
    path = tmp_path / "weights.bin"
    path.write_bytes(pack_weights(weights))
    table = WeightTable(path)
    assert {key: table.get(key) for key in weights} == weights
    assert not any(table.get(hash_of(f"absent {n}")) for n in range(2000))
