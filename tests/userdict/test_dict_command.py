import pytest

from tts_frontend import UserDictionary, UserWord

WORDS = [UserWord("=AI", "エーアイ"), UserWord("日本橋", "ニッポンバシ", 3)]


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "words.db"
    UserDictionary(path).put(WORDS)
    return path


def refusal(result):
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    return result.stderr


def test_add_read_list_and_remove(cli, tmp_path):
    store = ("--user-dict", tmp_path / "new.db")
    assert cli("dict", "add", "C#", "しーしゃーぷ", "--accent", 3, *store).returncode == 0
    assert cli("read", "ｃ＃で", *store).stdout == "シーシャープデ\n"
    assert cli("dict", "list", *store).stdout == "C#\tシーシャープ\t3\n"
    assert cli("dict", "remove", "C#", *store).returncode == 0
    assert UserDictionary(store[1]).words() == []


def test_removing_an_unknown_word_removes_none(cli, path):
    assert "it has =AI" in refusal(cli("dict", "remove", "日本橋", "=ai", "--user-dict", path))
    assert UserDictionary(path).words() == WORDS


@pytest.mark.parametrize("name", ["words.json", "words.csv"])
def test_export_and_import_round_trip(cli, path, tmp_path, name):
    cli("dict", "export", tmp_path / name, "--user-dict", path)
    result = cli("dict", "import", tmp_path / name, "--user-dict", tmp_path / "copy.db")
    assert ("VOICEVOX" in result.stderr) == name.endswith(".json")
    assert UserDictionary(tmp_path / "copy.db").words() == WORDS


def test_an_import_with_a_bad_row_adds_nothing(cli, path):
    result = cli("dict", "import", "-", "--user-dict", path, input="橋,はし\n箸,hashi\n")
    assert "standard input, line 2" in refusal(result)
    assert UserDictionary(path).words() == WORDS


def test_an_export_cannot_overwrite_the_dictionary(cli, path):
    assert "itself" in refusal(cli("dict", "export", path, "--user-dict", path))
    assert UserDictionary(path).words() == WORDS


def test_reading_with_a_missing_dictionary_is_refused(cli, tmp_path):
    assert "typo.db" in refusal(cli("read", "橋", "--user-dict", tmp_path / "typo.db"))
