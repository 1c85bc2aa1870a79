import pytest

from tests.integrations.pyopenjtalk.texts import TEXTS
from tts_frontend import FrontendError, UserDictionary, UserWord
from tts_frontend.integrations.speech import SpeechWriter
from tts_frontend.kana import PAUSES, fold


def speech(text, **options):
    return SpeechWriter(**options).new_reply()(text)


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
    assert writer.new_reply()("雨です。") == "レインです。"


@pytest.mark.parametrize("option", ["format", "skip", "emoji", "urls", "user_dict"])
def test_a_bad_option_is_refused_before_the_first_reply(option):
    with pytest.raises(FrontendError, match="nonsense"):
        SpeechWriter(**{option: "nonsense"})


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("## 雨の**予報**です😀", "雨の予報です"),
        ("- [公式](https://example.com/)の~~古い~~地図(^_^)", "公式の古い地図"),
        ("![地図](map.png)です。", "地図です。"),
        ("**3**人です。", "サンニンです。"),
        ("えっ！？「雨」……（本当）ですね〜。", "えっ！？「雨」……（本当）ですね〜。"),
    ],
)
def test_the_voice_gets_punctuation_but_no_markdown_or_emoji(text, said):
    assert speech(text).strip() == said


def test_ssml_loses_its_markdown_and_stays_escaped():
    said = speech("> **雨**&雪😀", format="ssml")
    assert said == '<speak> 雨<sub alias="アンド">&amp;</sub>雪</speak>'


def test_the_text_for_the_voice_has_the_sounds_of_the_original(frontend):
    def sounds(text):
        return [mora for mora in fold(frontend.kana(text)) if mora not in PAUSES]

    writer = SpeechWriter()
    for text in TEXTS:
        assert sounds(writer.new_reply()(text)) == sounds(text), text
