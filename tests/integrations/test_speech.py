import asyncio
import threading

import pytest

from tts_frontend import Frontend, FrontendError, UserDictionary, UserWord
from tts_frontend.integrations.speech import SpeechWriter


def speech(text, **options):
    return asyncio.run(SpeechWriter(**options)._speech(text))


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("3時に雨です。", {}, "サンジに雨です。"),
        ("3時に雨です。", {"format": "kana"}, "サンジニアメデス。"),
        ("雨が降る", {"format": "voicevox"}, "ア'メガ/フ'ル"),
        ("（小声で）雨です。", {"format": "kana", "skip": "asides"}, "アメデス。"),
        ("雨 https://example.com/", {"format": "kana", "urls": "skip"}, "アメ"),
    ],
)
def test_the_options_are_the_librarys(text, options, said):
    assert speech(text, **options) == said


def test_emoji_are_read_on_request(frontend):
    assert speech("🍣", format="kana", emoji="read") == frontend.kana("🍣", emoji="read") != ""


@pytest.mark.parametrize("form", ["hinted", "kana", "ssml", "phonemes"])
@pytest.mark.parametrize("text", ["", " \n", "。！？", "「」", "---", "😀", "<think>雨。</think>"])
def test_nothing_to_say_is_no_text(text, form):
    assert speech(text, format=form) == ""


def test_what_we_cannot_read_is_left_to_the_voice_or_else_reported(caplog):
    assert speech("안녕") == "안녕"
    assert not caplog.messages
    assert speech("안녕", format="kana") == ""
    assert caplog.messages == ["2 characters could not be read, and are not spoken"]


def test_a_change_to_the_user_dictionary_counts_at_once(tmp_path):
    words = UserDictionary(tmp_path / "words.db")
    words.create()
    writer = SpeechWriter(user_dict=words.path)
    words.put([UserWord("雨", "レイン")])
    assert asyncio.run(writer._speech("雨です。")) == "レインです。"


@pytest.mark.parametrize("option", ["format", "skip", "emoji", "urls", "user_dict"])
def test_a_bad_option_is_refused_before_the_first_reply(option):
    with pytest.raises(FrontendError, match="nonsense"):
        SpeechWriter(**{option: "nonsense"})


def test_reading_happens_off_the_event_loop(monkeypatch):
    writer, read, threads = SpeechWriter(), Frontend.read, []

    def noting_read(*arguments, **options):
        threads.append(threading.current_thread())
        return read(*arguments, **options)

    monkeypatch.setattr(Frontend, "read", noting_read)
    assert asyncio.run(writer._speech("雨")) == "雨"
    assert len(threads) == 1
    assert threads[0] is not threading.current_thread()
