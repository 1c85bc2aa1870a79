import asyncio
import io
import threading
import wave
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.daemon import PATIENCE
from tests.integrations.proxy.mock_engine import ENGINES_READING, FRAMES_A_MORA, PRESET
from tests.integrations.proxy.mock_parser import write_kana
from tests.integrations.proxy.running import Caller, running

TEXT_ROUTES = [
    ("/audio_query", {"speaker": 3}),
    ("/audio_query_from_preset", {"preset_id": PRESET["id"]}),
    ("/accent_phrases", {"speaker": 3}),
]


def notation(frontend, text):
    return frontend.read(text, formats=["voicevox"]).formats["voicevox"]


def phrases_in(reply):
    return reply.json if isinstance(reply.json, list) else reply.json["accent_phrases"]


def test_an_unmodified_client_gets_our_reading_and_the_engines_audio(proxy):
    from vvclient import Client

    async def speak():
        async with Client(proxy.url) as client:
            query = await client.create_audio_query("雨が降る", 1, core_version="0.16.0")
            return await client.fetch_engine_version(), query.data, await query.synthesis(1)

    version, query, audio = asyncio.run(speak())
    assert version == "0.25.2"
    assert query["kana"] == write_kana(query["accent_phrases"]) == "ア'メガ/フ'ル"
    with wave.open(io.BytesIO(audio)) as file:
        assert file.getnframes() == 5 * FRAMES_A_MORA


@pytest.mark.parametrize(("route", "query"), TEXT_ROUTES)
def test_each_route_that_takes_text_is_read_by_us_for_the_right_speaker(proxy, route, query):
    phrases = phrases_in(proxy.post(route, text="雨が降る", **query))
    assert write_kana(phrases) == "ア'メガ/フ'ル"
    assert {mora["pitch"] for phrase in phrases for mora in phrase["moras"]} == {3.0}


@pytest.mark.parametrize("preset_id", ["7", "7.0", "+7"])
def test_a_preset_keeps_its_settings(proxy, preset_id):
    query = proxy.post("/audio_query_from_preset", text="雨", preset_id=preset_id).json
    assert (query["speedScale"], query["kana"]) == (PRESET["speedScale"], "ア'メ")


def test_the_query_has_the_engines_own_fields(proxy, engine):
    ours, theirs = proxy.query("雨"), Caller(engine.port).query("雨")
    assert list(ours) == list(theirs)
    assert [name for name in ours if ours[name] != theirs[name]] == ["accent_phrases", "kana"]


def test_pauses_and_questions(proxy):
    phrases = proxy.query("はい、雨です。行きますか。本当？")["accent_phrases"]
    assert [bool(each["pause_mora"]) for each in phrases] == [True, True, True, False]
    assert [each["is_interrogative"] for each in phrases] == [False, False, True, True]


@pytest.mark.parametrize(
    "text",
    [
        "Satoさんは19:30に着く",
        "1+1=2 & 100% #1; a/b?c",
        "フュージョンとクォーター",
        "ーあっ、ん？",
        "雨\0が\r\n降る",
        "ア'メガ/フ'ル",
        "ア" * 700,
        "1234567890" * 40,
    ],
    ids=lambda text: ascii(text[:8]),
)
def test_the_engine_parses_whatever_we_read(proxy, frontend, text):
    query = proxy.query(text)
    assert query["kana"] == write_kana(query["accent_phrases"]) == notation(frontend, text)


@pytest.mark.parametrize("text", ["", " \n", "。、！", "😀", "안녕"])
@pytest.mark.parametrize(("route", "query"), TEXT_ROUTES)
def test_text_with_nothing_to_say_has_no_phrases(proxy, route, query, text):
    reply = proxy.post(route, text=text, **query)
    assert (reply.status, phrases_in(reply)) == (200, [])


def test_text_that_cannot_be_read_is_reported_without_being_quoted(proxy, caplog):
    assert proxy.kana("雨안녕") == "ア'メ"
    assert caplog.messages == ["2 characters of a text could not be read, and are not spoken"]


def test_a_long_text_goes_in_short_requests_and_keeps_every_pause(proxy, engine, frontend):
    text = "今日は、19:30に会議があります。資料は読みましたか？" * 150
    query = proxy.query(text)
    assert query["kana"] == write_kana(query["accent_phrases"]) == notation(frontend, text)
    calls = engine.calls_to("/accent_phrases")
    assert len(calls) > 5
    assert max(len(call.target) for call in calls) < 8000
    assert all(call.query["text"].startswith(("キョ", "シ")) for call in calls)


@pytest.mark.parametrize("value", ["true", "True", "1", "yes", "on"])
def test_kana_is_left_to_the_engine(proxy, value):
    phrases = proxy.post("/accent_phrases", text="アメ'", speaker=1, is_kana=value).json
    assert write_kana(phrases) == "アメ'"


@pytest.mark.parametrize("value", ["false", "False", "0", "no", "off"])
def test_text_that_is_said_not_to_be_kana_is_read(proxy, value):
    phrases = proxy.post("/accent_phrases", text="雨", speaker=1, is_kana=value).json
    assert write_kana(phrases) == "ア'メ"


def test_of_a_repeated_parameter_the_last_counts(proxy):
    reply = proxy.post("/accent_phrases?is_kana=1&text=x&speaker=1&text=%E9%9B%A8&is_kana=0")
    assert write_kana(reply.json) == "ア'メ"


@pytest.mark.parametrize(("route", "query"), TEXT_ROUTES)
def test_other_parameters_and_headers_reach_the_engine(proxy, engine, route, query):
    more = {"core_version": "0.16.0", "enable_katakana_english": "false", "new": "a+b &;é"}
    proxy.post(route, b"{}", {"Authorization": "Bearer x"}, text="雨", **query, **more)
    posts = [call for call in engine.calls if call.method == "POST"]
    assert len(posts) == 2
    assert all(more.items() <= call.query.items() for call in posts)
    assert {call.headers["Authorization"] for call in engine.calls} == {"Bearer x"}


@pytest.mark.parametrize(
    ("status", "method", "route", "query"),
    [
        (422, "POST", "/audio_query", {"speaker": 1}),
        (422, "POST", "/audio_query", {"text": "雨"}),
        (422, "POST", "/audio_query", {"text": "雨", "speaker": "x"}),
        (422, "POST", "/audio_query", {"text": "雨", "speaker": 1, "core_version": "9"}),
        (500, "POST", "/audio_query", {"text": "雨", "speaker": 99}),
        (405, "GET", "/audio_query", {"text": "雨", "speaker": 1}),
        (422, "POST", "/audio_query_from_preset", {"text": "雨", "preset_id": 8}),
        (422, "POST", "/audio_query_from_preset", {"text": "雨"}),
        (422, "POST", "/accent_phrases", {"text": "雨", "speaker": 1, "is_kana": "maybe"}),
        (400, "POST", "/accent_phrases", {"text": "アー'", "speaker": 1, "is_kana": "true"}),
        (404, "GET", "/nothing", {}),
    ],
)
def test_a_bad_request_gets_the_engines_own_error(proxy, engine, status, method, route, query):
    ours, theirs = (each.send(method, route, **query) for each in (proxy, Caller(engine.port)))
    assert (ours.status, ours.body) == (theirs.status, theirs.body)
    assert ours.status == status


def test_an_engine_whose_parser_refuses_our_kana_reads_the_text_itself(proxy, engine, caplog):
    refusal = {"detail": {"error_name": "UNKNOWN_TEXT"}}
    engine.routes["/accent_phrases"] = lambda handler: handler.reply(400, refusal)
    assert proxy.kana("雨") == ENGINES_READING
    assert "refused our kana" in caplog.text


def test_a_slow_reading_holds_up_no_other_request(engine, read):
    began, release = threading.Event(), threading.Event()

    def slow_read(text, words):
        if text == "雨":
            began.set()
            release.wait(PATIENCE)
        return read(text, words)

    with running(engine.url, slow_read) as proxy, ThreadPoolExecutor() as pool:
        slow = pool.submit(proxy.kana, "雨")
        assert began.wait(PATIENCE)
        assert proxy.send("GET", "/version").status == 200
        assert proxy.kana("猫") == "ネ'コ"
        assert not slow.done()
        release.set()
        assert slow.result() == "ア'メ"


def test_clients_at_once_each_get_their_own_text(proxy, frontend):
    texts = [f"{number}個あります" for number in range(40)]
    with ThreadPoolExecutor(10) as pool:
        assert list(pool.map(proxy.kana, texts)) == [notation(frontend, text) for text in texts]
