import io
import re
import wave

import pytest

from tests.web.site import Site
from tts_frontend import UserWord
from tts_frontend.choices import FORMAT_NAMES
from tts_frontend.web.speech import MOST_MORAS
from tts_frontend.web.static_files import load_files

WORD = {"spelling": "日本橋", "reading": "にっぽんばし", "accent": 3}


def laid_out(site, text, **passage):
    (result,) = site.post("/page/read", {"passages": [{"text": text, **passage}]}).json["results"]
    assert "error" not in result, result
    assert "".join(word["text"] for word in result["words"]) == text
    return result["words"]


def said(words):
    return "".join(mora for word in words for mora in word["moras"])


def speak(site, text, start=0, end=10_000):
    return site.post("/page/speak", {"passages": [{"text": text}], "start": start, "end": end})


def test_the_pages_files_are_served_and_name_nothing_elsewhere(site):
    for path, file in load_files().items():
        assert site.ask("GET", path).body == file.body
        text = file.body.decode().replace("http://www.w3.org/2000/svg", "")
        assert not re.search(r"https?://|innerHTML|insertAdjacentHTML|\beval\(", text), path


def test_words_have_their_moras_pitch_and_sentence(site):
    words = laid_out(site, "雨が降りました。橋が見える")
    assert [(word["text"], word["pitch"], word["opens"]) for word in words] == [
        ("雨", "FL", "sentence"),
        ("が", "L", ""),
        ("降りました", "LHFLL", "phrase"),
        ("。", "", ""),
        ("橋", "LF", "sentence"),
        ("が", "L", ""),
        ("見える", "LFL", "phrase"),
    ]


def test_doubtful_and_unreadable_words_are_told_from_sure_ones(site):
    words = {word["text"]: word for word in laid_out(site, "鰰鱪と한글と猫")}
    states = [words[text]["state"] for text in ("鰰鱪", "한글", "猫")]
    assert states == ["doubtful", "unreadable", "sure"]
    assert words["鰰鱪"]["candidates"][0]["kana"] == "".join(words["鰰鱪"]["moras"])


@pytest.mark.parametrize(("text", "ruby"), [("𠮷の橋と橋", False), ("𠮷の橋と橋《はし》", True)])
def test_a_fix_changes_one_place(site, text, ruby):
    fix = {"start": 4, "end": 5, "spelling": "橋", "reading": "きょう", "accent": 1}
    words = laid_out(site, text, fixes=[fix], ruby=ruby)
    assert said(words).endswith("ノハシトキョー")
    assert [word["pitch"] for word in words if word["state"] == "corrected"] == ["FL"]


def test_a_bad_passage_fails_alone(site):
    fix = {"start": 0, "end": 9, "spelling": "雨", "reading": "ウ"}
    passages = [{"text": "｜雨《》", "ruby": True}, {"text": "雨", "fixes": [fix]}, {"text": "雨"}]
    ruby, fixed, plain = site.post("/page/read", {"passages": passages}).json["results"]
    assert "bad ruby" in ruby["error"] and "inside the text" in fixed["error"]
    assert said(plain["words"]) == "アメ"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"passages": "雨"}, "passages must be a list"),
        ({"passages": [{"text": "あ" * 8000}] * 2}, "too many characters"),
        ({"passages": [{}] * 2001}, "too many passages"),
        ({"passages": [{"words": [{}] * 10_001}]}, "too many corrections"),
    ],
)
def test_a_request_is_bounded(site, body, cause):
    for route in ("read", "render", "speak"):
        status, message = site.post(f"/page/{route}", body | {"format": "kana"}).refusal
        assert (status, cause in message) == (400, True)


def test_corrections_cannot_make_a_reading_endless(site):
    passage = {"text": "猫、" * 1000, "words": [{"spelling": "猫", "reading": "ニャ" * 200}]}
    (result,) = site.post("/page/read", {"passages": [passage]}).json["results"]
    assert "too many kana" in result["error"]


def test_every_format_is_the_librarys(site, frontend):
    text = "日本橋へ行く。"
    reading = frontend.read(text, words=[UserWord(**WORD)], formats=FORMAT_NAMES)
    body = {"passages": [{"text": text, "words": [WORD]}, {"text": " "}]}
    rendered = {
        name: site.post("/page/render", body | {"format": name}).json["results"]
        for name in site.post("/page/features", {}).json["formats"]
    }
    assert reading.kana in rendered.pop("json")[0] and reading.kana in rendered.pop("table")[0]
    expected = reading.formats | {"kana": reading.kana}
    assert rendered == {name: [output, ""] for name, output in expected.items()}


def test_speech_is_of_the_sentence_that_was_asked_for(site):
    def seconds(reply):
        assert reply.headers["Content-Type"] == "audio/wav"
        with wave.open(io.BytesIO(reply.body)) as audio:
            assert len(set(audio.readframes(audio.getnframes()))) > 200
            return audio.getnframes() / audio.getframerate()

    text = "はい。今日はとても良い天気なので、散歩に行きます。"
    assert seconds(speak(site, text, 0, 3)) < 2 < seconds(speak(site, text, 3))


def test_speech_is_bounded_and_the_page_cuts_sentences_to_fit(site):
    text = "777777円、" * 20
    assert "too many moras" in speak(site, text).refusal[1]
    assert "nothing to say" in speak(site, "「」").refusal[1]
    moras = []
    for word in laid_out(site, text):
        moras += [0] * (word["opens"] == "sentence")
        moras[-1] += len(word["moras"])
    assert max(moras) <= MOST_MORAS < sum(moras)


def test_a_daemon_with_no_voice_and_no_dictionary_says_how_to_get_them():
    with Site(prelude="import sys; sys.modules['pyopenjtalk'] = None") as site:
        features = site.post("/page/features", {}).json
        assert (features["speech"], features["dictionary"]) == (False, False)
        assert speak(site, "雨").refusal == (
            501,
            "speech needs pip install 'tts-frontend[synthesis]'",
        )
        status, message = site.post("/page/words/put", {"words": [WORD]}).refusal
        assert (status, "--user-dict" in message) == (409, True)


def test_a_passage_is_read_as_it_would_be_after_those_before_it(site):
    texts = ["東《あずま》は｜雨《》", "東《あずま》は笑った。<think>", "猫</think>東さんと橋"]
    *first, carried = site.post("/page/carry", {"texts": texts, "ruby": True}).json["results"]
    assert (first, carried) == ([None, None], {"silent": 9, "names": {"東": "アズマ"}})

    fixes = [
        {"start": 0, "end": 1, "spelling": "猫", "reading": "ニャン"},
        {"start": 13, "end": 14, "spelling": "橋", "reading": "キョー"},
    ]
    words = laid_out(site, texts[2], carried=carried, fixes=fixes)
    assert said(words) == "アズマサントキョー"
    assert [words[1]["state"], words[-1]["state"]] == ["markup", "corrected"]
    corrected = [{"spelling": "東", "reading": "トー"}]
    assert said(laid_out(site, texts[2], carried=carried, words=corrected)) == "トーサントハシ"


def test_carrying_is_bounded(site):
    assert "too many texts" in site.post("/page/carry", {"texts": [""] * 2001}).refusal[1]
    assert "too many char" in site.post("/page/carry", {"texts": ["あ" * 60_001]}).refusal[1]
