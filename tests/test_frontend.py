import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import tts_frontend
from tts_frontend import FrontendError
from tts_frontend.evaluation.metrics import compare
from tts_frontend.evaluation.references import read_references

FAULTS = list(read_references(str(Path(__file__).parent / "cases" / "faults.tsv")))


@pytest.mark.parametrize("row", FAULTS, ids=lambda row: row.name)
def test_reported_kinds_of_misreading(frontend, row):
    kana = frontend.kana(row.text)
    assert compare(kana, row.reading).distance == 0, kana


def test_mixed_text(frontend):
    reading = frontend.read("Yuzoさんがmeetingに来る。")
    assert reading.kana == "ユーゾーサンガミーティングニクル。"
    sources = {token.text: token.source for token in reading.tokens}
    assert (sources["Yuzo"], sources["meeting"], sources["来る"]) == (
        "romaji",
        "english",
        "japanese",
    )


def test_offsets_count_the_callers_code_points(frontend):
    tokens = frontend.read("ｶﾞｽと𠮷田さん").tokens
    assert [(token.text, token.start, token.end) for token in tokens] == [
        ("ｶﾞｽ", 0, 3), ("と", 3, 4), ("𠮷田", 4, 6), ("さん", 6, 8),
    ]  # fmt: skip


def test_spoken_variants(frontend):
    [(first, likely), (second, rare)] = frontend.read("本当に", 2, rules=["csj"]).candidates
    assert (first, second) == ("ホントニ", "ホントーニ")
    # The two share what is left after the small chance that 本当に is misread altogether.
    assert likely / (likely + rare) == pytest.approx(0.868)
    assert likely + rare > 0.997
    assert frontend.kana("本当に", rules=[]) == "ホントーニ"


def test_sentence_candidates_combine_doubtful_words(frontend):
    reading = frontend.read("Oyamaさんの明日", n_best=8)
    offered = {kana for kana, _ in reading.candidates}
    assert {
        f"{name}サンノ{day}" for name in ("オーヤマ", "オヤマ") for day in ("アス", "アシタ")
    } <= offered
    assert len(frontend.read("Oyamaさんの明日", n_best=1).candidates) == 1


def test_empty_text(frontend):
    reading = frontend.read("")
    assert (reading.kana, reading.confidence, reading.tokens) == ("", 1.0, [])


def test_accent_comes_on_request(frontend):
    assert frontend.read("雨が降る").accent_phrases == []
    reading = frontend.read("雨が", accent=True, formats=["voicevox"])
    assert [phrase.nucleus for phrase in reading.accent_phrases] == [1]
    assert json.loads(json.dumps(reading.to_dict()))["formats"] == {"voicevox": "ア'メガ"}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"n_best": 0}, "n_best"),
        ({"markup": "latex"}, "latex"),
        ({"skip": ["prose"]}, "prose"),
        ({"emoji": "sing"}, "sing"),
        ({"urls": "spell"}, "spell"),
        ({"formats": ["midi"]}, "midi"),
        ({"rules": ["cjs"]}, "cjs"),
    ],
)
def test_a_bad_option_is_named(frontend, options, cause):
    with pytest.raises(FrontendError, match=cause):
        frontend.read("雨", **options)


def test_pickling_and_threads(frontend):
    texts = [row.text for row in FAULTS] * 4
    copy = pickle.loads(pickle.dumps(frontend))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(copy.read, texts)) == [frontend.read(text) for text in texts]


def test_every_export_exists():
    assert all(getattr(tts_frontend, name).__name__ == name for name in tts_frontend.__all__)


def test_the_library_loads_no_shell_and_no_trainer():
    program = (
        "import sys, tts_frontend; tts_frontend.Frontend().read('Zorblatの3本', accent=True);"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "tts_frontend.tagging.tagger" in loaded
    assert not {"grpc", "click", "sklearn", "scipy", "torch", "tts_frontend.training"} & set(loaded)
