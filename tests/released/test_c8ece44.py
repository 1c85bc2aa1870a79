"""What users stored with commit c8ece44. Never write these files again.

That commit wrote words.db, learned.yaml and twisters.npz. People write the others, so they were
written for it, with its keys, and it was run on them.
"""

import shutil
from pathlib import Path

import pytest

from tests.daemon import Daemon
from tts_frontend import Frontend, TwisterIndex, UserDictionary, UserWord
from tts_frontend.server.settings import load_settings

WORDS = [
    UserWord("C#", "シーシャープ"),
    UserWord("Zorblat", "ゾーブラット"),
    UserWord("日本橋", "ニッポンバシ", 3),
    UserWord("𠮷野家", "ヨシノヤ", 0),
]


@pytest.fixture
def stored(tmp_path):
    """A copy, since opening may migrate a file."""
    return shutil.copytree(Path(__file__).with_name("c8ece44"), tmp_path / "stored")


def test_the_user_dictionary_opens_whole_is_read_with_and_takes_more(stored):
    dictionary = UserDictionary(stored / "words.db")
    assert dictionary.words() == WORDS
    reading = Frontend(dictionary, preload=False).read("日本橋の𠮷野家", accent=True)
    assert reading.kana == "ニッポンバシノヨシノヤ"
    assert [phrase.nucleus for phrase in reading.accent_phrases] == [3, 0]
    dictionary.put([UserWord("猫", "ニャン")])
    assert set(UserDictionary(stored / "words.db").words()) == {*WORDS, UserWord("猫", "ニャン")}


@pytest.mark.parametrize(
    ("name", "text", "standard", "variant", "probability"),
    [
        ("learned", "学校", "ガッコー", "ガッコ", 0.25),
        ("learned", "先生", "センセー", "センセ", 0.5),
        ("written", "手紙", "テガミ", "チガミ", 0.75),
        ("written", "それ", "ソレ", "ソエ", 0.25),
        ("written", "あまり", "アマリ", "アンマリ", 0.2),
        ("written", "寺", "テラ", "チラ", 0),
    ],
)
def test_each_rule_keeps_its_effect(frontend, stored, name, text, standard, variant, probability):
    scores = dict(frontend.read(text, rules=stored / f"{name}.yaml").candidates)
    varied = scores.get(variant, 0)
    assert varied / (varied + scores[standard]) == pytest.approx(probability)


def test_the_twister_index_gives_the_same_matches(frontend, stored):
    index = TwisterIndex.load(stored / "twisters.npz", frontend)
    assert (len(index), index.method) == (4, "jpma-2")
    found = [(match.text, match.line, round(match.score, 4)) for match in index.search("特許許可")]
    assert found == [("東京特許許可局に行く", 2, 3.5169), ("摘出手術を見学する", 3, 0.5754)]


def test_the_settings_keep_their_values(stored):
    settings = load_settings({}, {}, str(stored / "settings.yaml"))
    assert (settings.workers, settings.max_calls, settings.max_streams) == (2, 7, 70)
    assert (settings.grace, settings.log_level, settings.log_text) == (1.5, "info", True)
    assert (settings.write_token, settings.user_dict) == ("not-a-secret", stored / "words.db")
    assert str(settings.listen) == str(settings.metrics) == "127.0.0.1:0"


def test_the_settings_run_a_daemon_on_all_of_these_files(stored):
    with Daemon("--config", stored / "settings.yaml", listen=None) as daemon:
        assert daemon.client.kana("日本橋の手紙", rules=["house"]) == "ニッポンバシノチガミ"
        assert daemon.client.find_similar("麒麟", "products")[0].text == "キリン"
        assert daemon.client.find_twisters("特許許可", "script")[0].line == 2
