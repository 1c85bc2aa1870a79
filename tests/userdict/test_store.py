import pickle
import sqlite3
import time
from contextlib import closing

import pytest

from tts_frontend import Frontend, FrontendError, UserDictionary, UserWord

BRIDGE = UserWord("日本橋", "ニッポンバシ", 3)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "単語 #1?.db"


@pytest.fixture
def dictionary(path):
    dictionary = UserDictionary(path)
    dictionary.put([BRIDGE])
    return dictionary


def run_sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute(statement)


def test_put_replaces_whatever_the_width_and_keeps_cases_apart(dictionary):
    assert dictionary.put([UserWord("AI", "アイ"), UserWord("ai", "アイ")]) == 2
    dictionary.put([UserWord("ＡＩ", "エーアイ", 3)])
    assert dictionary.words() == [UserWord("AI", "エーアイ", 3), UserWord("ai", "アイ"), BRIDGE]
    assert dictionary.remove(["ａｉ", "absent", "\ud800"]) == 1
    assert dictionary.remove("日本橋") == 1
    assert dictionary.words() == [UserWord("AI", "エーアイ", 3)]


def test_words_come_by_prefix_and_in_pages(dictionary):
    dictionary.put(UserWord(spelling, "ア") for spelling in ["a", "a%", "ab", "a😀", "b"])
    assert [word.spelling for word in dictionary.words("ａ")] == ["a", "a%", "ab", "a😀"]
    assert [word.spelling for word in dictionary.words(after="a%", limit=2)] == ["ab", "a😀"]


def test_every_change_is_seen_at_once_by_another_reader(dictionary, path):
    frontend = Frontend(path)
    # Same-sized writes in quick succession, which a file's time alone would not tell apart.
    for reading in ["ア", "イ"] * 10:
        dictionary.put([UserWord("日本橋", reading)])
        assert frontend.kana("日本橋") == reading
    dictionary.remove(["日本橋"])
    assert frontend.kana("日本橋") == Frontend().kana("日本橋")


def test_a_change_is_seen_though_the_clock_has_not_ticked(dictionary, monkeypatch):
    stamp = (time.time_ns() // 10**9 * 10**9, 1, 1, 1)
    monkeypatch.setattr(UserDictionary, "_stamp", lambda self: stamp)
    monkeypatch.setattr(time, "time_ns", lambda: stamp[0] + 1)
    first = dictionary.matcher()
    assert dictionary.matcher() is first
    dictionary.put([UserWord("日本橋", "ア")])
    assert Frontend(dictionary).kana("日本橋") == "ア"


def test_a_file_moved_into_place_is_seen(dictionary, path, tmp_path):
    frontend = Frontend(path)
    assert frontend.kana("日本橋") == "ニッポンバシ"
    UserDictionary(tmp_path / "new.db").put([UserWord("日本橋", "ア")])
    (tmp_path / "new.db").replace(path)
    time.sleep(0.03)
    assert frontend.kana("日本橋") == "ア"


def test_a_running_reader_keeps_its_words_and_warns_once_if_the_file_goes_bad(
    dictionary, path, caplog
):
    frontend = Frontend(path)
    frontend.kana("日本橋")
    path.write_bytes(b"x" * 200)
    time.sleep(0.03)
    assert [frontend.kana("日本橋") for _ in range(3)] == ["ニッポンバシ"] * 3
    assert len(caplog.records) == 1


def test_a_loaded_dictionary_pickles(dictionary):
    frontend = Frontend(dictionary)
    frontend.kana("日本橋")
    assert pickle.loads(pickle.dumps(frontend)).kana("日本橋") == "ニッポンバシ"


def test_only_a_write_creates_the_file(path):
    dictionary = UserDictionary(path)
    for action in (dictionary.words, dictionary.matcher, lambda: dictionary.remove(["a"])):
        with pytest.raises(FrontendError, match="no such user dictionary"):
            action()
    assert not path.exists()
    dictionary.create()
    assert dictionary.words() == []


def test_an_empty_file_is_an_empty_dictionary(path):
    path.touch()
    assert Frontend(path).kana("橋") == "ハシ"
    assert (UserDictionary(path).words(), path.read_bytes()) == ([], b"")


def test_a_bad_path_is_named(tmp_path):
    with pytest.raises(FrontendError, match="folder does not exist"):
        UserDictionary(tmp_path / "absent" / "words.db").put([BRIDGE])
    with pytest.raises(FrontendError, match="not a file"):
        UserDictionary(tmp_path).words()


def test_a_write_that_fails_half_way_changes_nothing(dictionary):
    with pytest.raises(FrontendError):
        dictionary.put(UserWord("語", reading) for reading in ["ゴ", "go"])
    assert dictionary.words() == [BRIDGE]


def rewrite(change):
    return lambda path: path.write_bytes(change(path.read_bytes()))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: run_sql(path, "PRAGMA user_version = 3"), "newer .*format 3"),
        (lambda path: run_sql(path, "UPDATE words SET reading = '' WHERE accent"), "damaged"),
        (lambda path: run_sql(path, "PRAGMA application_id = 0"), "another program's"),
        (lambda path: run_sql(path, "DROP TABLE words"), "damaged"),
        (lambda path: run_sql(path, "UPDATE words SET reading = 'x'"), "damaged"),
        (lambda path: run_sql(path, "UPDATE words SET accent = 'x'"), "damaged"),
        (lambda path: run_sql(path, "UPDATE words SET accent = -1"), "damaged"),
        (rewrite(lambda data: b"x"), "not a user dictionary"),
        (rewrite(lambda data: "語,ゴ\n".encode() * 99), "not a user dictionary"),
        (rewrite(lambda data: data[: len(data) // 2]), "damaged"),
        (rewrite(lambda data: data[:-100]), "damaged"),
        (rewrite(lambda data: data[:-4096] + b"\xff" * 4096), "damaged"),
        (rewrite(lambda data: data.replace("橋".encode(), b"\xff\xfe\xfd")), "damaged"),
    ],
)
def test_a_damaged_or_newer_file_is_refused_by_name_and_left_untouched(
    dictionary, path, spoil, cause
):
    dictionary.put(UserWord(f"word{number}", "ワード") for number in range(1000))
    spoil(path)
    before = path.read_bytes()
    fresh = UserDictionary(path)
    writes = (lambda: fresh.put([UserWord("a", "ア")]), lambda: fresh.remove(["word1"]))
    for action in (fresh.words, fresh.matcher, fresh.create, *writes):
        with pytest.raises(FrontendError, match=cause) as refusal:
            action()
        assert path.name in str(refusal.value)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]
