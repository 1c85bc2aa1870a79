import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tts_frontend import Frontend, FrontendError, UserDictionary, UserWord
from tts_frontend.userdict.formats import WRITERS, parse_words

RELEASED = Path(__file__).parent.parent / "released" / "c8ece44" / "words.db"
HUSHED = [UserWord(spelling, "", silent=True) for spelling in ["888", "[定型文]", "草"]]


def format_of(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA user_version").fetchone()[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("草", ""),
        ("888すごい", "すごい"),
        ("雨が[定型文]降る", "雨が降る"),
        ("市場に行った。草", "市場に行った。"),
        ("草 888 草", ""),
    ],
)
def test_a_silent_word_is_a_token_with_no_sound(frontend, text, said):
    options = {"n_best": 3, "accent": True, "formats": ["voicevox"]}
    reading, plain = frontend.read(text, words=HUSHED, **options), frontend.read(said, **options)
    assert frontend.kana(text, words=HUSHED) == reading.kana == plain.kana
    assert reading.candidates[0].kana == plain.kana
    assert not any("クサ" in kana or "ハチ" in kana for kana, _ in reading.candidates)
    assert reading.formats == plain.formats
    assert "".join(token.text for token in reading.tokens) == text
    assert {(t.kana, t.confidence) for t in reading.tokens if t.source == "user"} == {("", 1.0)}


@pytest.mark.parametrize(
    ("arguments", "silent", "cause"),
    [
        (("草", ""), False, "no reading"),
        (("草", "クサ"), True, "is silent"),
        (("草", "", 0), True, "is silent"),
        (("草", ""), "no", "true or false"),
    ],
)
def test_silence_is_asked_for_and_goes_with_no_reading(arguments, silent, cause):
    with pytest.raises(FrontendError, match=cause):
        UserWord(*arguments, silent=silent)


def test_a_released_file_has_the_new_format_only_while_it_holds_a_silent_word(tmp_path):
    path = Path(shutil.copy(RELEASED, tmp_path))
    dictionary = UserDictionary(path)
    before = dictionary.words()
    dictionary.put(HUSHED[:1])
    assert format_of(path) == 2
    assert set(UserDictionary(path).words()) == {*before, HUSHED[0]}
    assert Frontend(path).kana("888") == ""
    dictionary.remove("888")
    assert (format_of(path), dictionary.words()) == (1, before)


def test_the_commands(cli, tmp_path):
    store = ("--user-dict", tmp_path / "words.db")
    for forgotten in [(), ("",)]:
        assert cli("dict", "add", "草", *forgotten, *store).returncode == 2
    assert cli("dict", "add", "草", "くさ", "--silent", *store).returncode == 2
    assert cli("dict", "add", "草", "--silent", *store).returncode == 0
    assert cli("read", "それは草", *store).stdout == "ソレワ\n"
    assert cli("dict", "list", *store).stdout == "草\t(silent)\t\n"
    exported = cli("dict", "export", "--format", "voicevox", *store)
    assert json.loads(exported.stdout) == {} and "left out '草'" in exported.stderr


def test_a_sheet_says_so_in_place_of_the_reading():
    assert parse_words(WRITERS["csv"](HUSHED)[1:], "f").words == HUSHED
    assert parse_words("草,（無音）", "f").words == HUSHED[2:]
    with pytest.raises(FrontendError, match=r"has no reading \(write \(silent\)"):
        parse_words("橋,はし\n草,", "f")
