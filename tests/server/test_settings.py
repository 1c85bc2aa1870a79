from dataclasses import fields
from pathlib import Path

import pytest

from tts_frontend import FrontendError
from tts_frontend.cli.serve import command
from tts_frontend.server.settings import Settings, load_settings


@pytest.fixture
def load(tmp_path):
    def load(text, flags=None, environment=None, encoding="utf-8"):
        (tmp_path / "settings.yaml").write_bytes(text.encode(encoding))
        return load_settings(flags or {}, environment or {}, str(tmp_path / "settings.yaml"))

    return load


def test_the_default_is_one_worker_on_loopback(load):
    settings = load("")
    assert (str(settings.listen), settings.workers) == ("127.0.0.1:50051", 1)


def test_a_flag_wins_over_the_environment_and_that_over_the_file(load):
    settings = load(
        "workers: 2\ngrace: 2\nmax-calls: 2\nlog_text: true",
        {"workers": "4", "grace": None, "log_text": False},
        {"TTS_FRONTEND_WORKERS": "3", "TTS_FRONTEND_GRACE": "3", "TTS_FRONTEND_MAX_CALLS": ""},
    )
    assert (settings.workers, settings.grace, settings.max_calls) == (4, 3, 2)
    assert settings.log_text is False


def test_the_environment_can_name_the_file_and_lists(tmp_path):
    (tmp_path / "s.yaml").write_text("workers: 7")
    environment = {"TTS_FRONTEND_CONFIG": str(tmp_path / "s.yaml"), "TTS_FRONTEND_LISTS": "a=x,b=y"}
    settings = load_settings({}, environment)
    assert (settings.workers, settings.lists) == (7, {"a": Path("x"), "b": Path("y")})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc-jp"])
def test_paths_in_a_file_are_beside_it_in_any_encoding(load, tmp_path, encoding):
    text = "# 本番の設定です\r\n\r\nuser_dict: 辞書.db\r\nlists:\r\n  商品: 一覧.txt\r\n"
    settings = load(text, encoding=encoding)
    assert settings.user_dict == tmp_path / "辞書.db"
    assert settings.lists == {"商品": tmp_path / "一覧.txt"}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("version: 2\nfuture: 1", "format 2 is newer"),
        ("version: one", "version"),
        ("wokers: 2", "did you mean workers"),
        ("workers: true", "workers: expected a whole number"),
        ("workers: 1.5", "workers: expected a whole number"),
        ("workers: 50051", "at most"),
        ("listen: 50051", "HOST:PORT"),
        ("listen: 127.0.0.1:99999", "HOST:PORT"),
        ("grace: .nan", "seconds"),
        ("user_dict: [a]", "file name"),
        ("lists: a.txt", "NAME=FILE"),
        ("lists: [a=x, a=y]", "twice"),
        ("write_token: ''", "write_token"),
        ("log_level: loud", "debug"),
        ("log_text: maybe", "true or false"),
        ("- workers", "name: value"),
        ("workers: [", "line"),
    ],
)
def test_a_bad_file_is_refused_by_name(load, text, cause):
    with pytest.raises(FrontendError, match=rf"settings\.yaml.*{cause}"):
        load(text)


def test_the_token_is_never_shown(load):
    assert "sesame" not in repr(load("write_token: sesame"))
    with pytest.raises(FrontendError) as caught:
        load("write_token: open sesame")
    assert "sesame" not in str(caught.value)


def test_every_setting_but_the_token_has_a_flag():
    flags = {parameter.name for parameter in command.params}
    assert flags - {"config"} == {field.name for field in fields(Settings)} - {"write_token"}
