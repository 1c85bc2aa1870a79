import json
import re
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import UserWord
from tts_frontend.kana import split_moras
from tts_frontend.userdict.formats import WRITERS, parse_words

write = WRITERS["voicevox"]

# What the engine's model of a word refuses in a pronunciation.
REFUSED = re.compile("[ァィゥェォャュョヮッ][ァィゥェォャュョヮ]|ッッ|[^クグ]ヮ")
# The engine compiles its words for Open JTalk so. This is the cost that it gives priority 10.
ENGINE = """
import json, sys, pyopenjtalk
with open("words.csv", "w", encoding="utf-8") as file:
    for word in json.loads(sys.argv[1]).values():
        print(word["surface"], 1348, 1348, {10: -988}[word["priority"]],
              "名詞,固有名詞,一般,*,*,*,*", word["yomi"], word["pronunciation"],
              f"{word['accent_type']}/{word['mora_count']},*", sep=",", file=file)
pyopenjtalk.mecab_dict_index("words.csv", "words.dic")
pyopenjtalk.update_global_jtalk_with_user_dict("words.dic")
print(json.dumps([pyopenjtalk.run_frontend(text)[0]["pron"] for text in sys.argv[2:]]))
"""


def test_the_words_take_effect_in_open_jtalk(tmp_path):
    pytest.importorskip("pyopenjtalk")
    spellings = ["日本橋", "C#", "New York", "Wi-Fi", "L'Arc~en~Ciel", "草"]
    exported = write(UserWord(spelling, "ピョンピョン") for spelling in spellings)
    texts = [f"{spelling}が好きです" for spelling in spellings]
    done = subprocess.run(
        [sys.executable, "-c", ENGINE, exported, *texts],
        cwd=tmp_path,
        capture_output=True,
        check=True,
    )
    assert json.loads(done.stdout.splitlines()[-1]) == ["ピョンピョン"] * len(spellings)


@pytest.mark.parametrize(
    ("reading", "accent", "written", "nucleus"),
    [("ウワァァ", 2, "ウワァア", 2), ("アッッツイ", 4, "アッツイ", 3), ("ウヮ", 0, "ウワ", 0)],
)
def test_a_refused_reading_is_respelled_and_named(reading, accent, written, nucleus):
    notes = []
    [entry] = json.loads(write([UserWord("叫", reading, accent)], notes.append)).values()
    assert (entry["pronunciation"], entry["accent_type"]) == (written, nucleus)
    assert notes == [f"wrote '叫' as {written}, as VOICEVOX refuses {reading}"]


@given(st.text("アクキァャヮッー", min_size=1, max_size=6), st.data())
def test_any_word_suits_the_engine_and_comes_back_as_it_was(reading, data):
    word = UserWord("a-b 'c", reading, data.draw(st.integers(0, len(split_moras(reading)))))
    [entry] = json.loads(exported := write([word])).values()
    assert not REFUSED.search(entry["pronunciation"])
    assert 0 <= entry["accent_type"] <= entry["mora_count"]
    assert parse_words(exported, "f").words == [word]


def test_an_edit_to_a_respelled_entry_counts():
    edited = write([UserWord("叫", "ウワァァ")]).replace("ウワァア", "ギャー")
    assert parse_words(edited, "f").words == [UserWord("叫", "ギャー")]
