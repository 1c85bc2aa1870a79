import pytest
from grpc import StatusCode
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.daemon import PATIENCE, refusal
from tts_frontend import UserWord
from tts_frontend.render import FORMATS
from tts_frontend.v1 import frontend_pb2 as pb

MIXED = "𠮷田さんは19:30にhttps://example.com/aで、あの方とmeetingをする？"


def read(daemon, text, **options):
    request = pb.ReadRequest(text=text, options=pb.ReadOptions(**options))
    return daemon.stub.Read(request, timeout=PATIENCE).reading


def test_a_request_with_no_options_is_read(daemon):
    reply = daemon.stub.Read(pb.ReadRequest(text="Yuzoさんがmeetingに来る。"), timeout=PATIENCE)
    assert reply.reading.kana == "ユーゾーサンガミーティングニクル。"
    first = reply.reading.tokens[0]
    assert (first.text, first.start, first.end, first.source) == ("Yuzo", 0, 4, "romaji")


def test_empty_options_are_the_defaults_of_the_library(daemon, frontend):
    expected = frontend.read(MIXED).candidates
    assert [(item.kana, item.score) for item in read(daemon, MIXED).candidates] == expected


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("", {}),
        ("a\x00b", {}),
        (MIXED * 30, {}),
        (MIXED, {"urls": "skip"}),
        ("本当に", {"rules": ["csj"]}),
        ("本当に先生です", {"rules": []}),
        (MIXED, {"accent": True}),
        (MIXED, {"formats": list(FORMATS)}),
        ("｜日本橋《にっぽんばし》へ", {"markup": "ruby"}),
        ('<speak><sub alias="えっくす">𠮷</sub>です<break/></speak>', {"markup": "ssml"}),
        ("ZQXを使う", {"words": [UserWord("zqx", "ざっくす", 1)], "accent": True}),
    ],
    ids=lambda value: str(value)[:20],
)
def test_the_daemon_gives_what_the_library_gives(daemon, frontend, text, options):
    assert daemon.client.read(text, 5, **options) == frontend.read(text, 5, **options)
    options = {name: options[name] for name in options.keys() - {"accent", "formats"}}
    assert daemon.client.kana(text, **options) == frontend.kana(text, **options)


@settings(max_examples=60)
@given(st.text())
def test_any_text_crosses_unchanged(daemon, frontend, text):
    assert daemon.client.read(text) == frontend.read(text)


def test_accent_and_formats_come_only_on_request(daemon):
    plain = read(daemon, "雨です")
    assert not plain.accent_phrases
    assert not plain.formats
    full = read(daemon, "雨です", accent=True, formats=["prosody"])
    assert [mora.kana for mora in full.accent_phrases[0].moras] == list("アメデス")
    assert full.accent_phrases[0].nucleus == 1
    assert "ア]メデス" in full.formats["prosody"]


def test_kana_only_leaves_out_the_rest(daemon):
    assert read(daemon, "雨です", kana_only=True) == pb.Reading(text="雨です", kana="アメデス")


def test_rule_sets_are_picked_by_name_or_left_out(daemon):
    assert read(daemon, "本当に", rules=pb.RuleSets(names=["csj"])).kana == "ホントニ"
    assert read(daemon, "本当に", rules=pb.RuleSets()).kana == "ホントーニ"
    assert read(daemon, "手紙", rules=pb.RuleSets(names=["house"])).kana == "チガミ"


def test_a_path_on_the_server_is_no_rule_set(daemon, served_files):
    rules = pb.RuleSets(names=[str(served_files / "rules.yaml")])
    lexicon = pb.ExpandLexiconRequest(word="手紙", options=pb.LexiconOptions(rules=rules))
    for code, message in [
        refusal(daemon.stub.Read, pb.ReadRequest(text="手紙", options={"rules": rules})),
        refusal(daemon.stub.ExpandLexicon, iter([lexicon])),
    ]:
        assert code == StatusCode.INVALID_ARGUMENT
        assert "no rule set" in message


def test_the_words_of_a_request_touch_no_other(daemon):
    words = [pb.UserWord(spelling="東京", reading="とんきん")]
    assert read(daemon, "東京へ", words=words).kana == "トンキンエ"
    assert read(daemon, "東京へ").kana == "トーキョーエ"


def test_markup_is_opt_in(daemon):
    text = "｜山《かわ》"
    assert read(daemon, text, markup=pb.MARKUP_RUBY).kana == "カワ"
    assert "ヤマ" in read(daemon, text).kana


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("あ", {"formats": ["midi"]}, "midi"),
        ("あ", {"markup": 9}, "markup"),
        ("あ", {"kana_only": True, "accent": True}, "kana_only"),
        ("あ", {"words": [{"spelling": "あ", "reading": "abc"}]}, "words[0]"),
        ("あ", {"formats": ["長" * 9000]}, "format"),
        ("<speak>あ</p>", {"markup": pb.MARKUP_SSML}, "column"),
        ("<speak>" + "<s>" * 1000 + "</s>" * 1000 + "</speak>", {"markup": pb.MARKUP_SSML}, "deep"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_is_refused_with_its_cause(daemon, text, options, cause):
    code, message = refusal(daemon.stub.Read, pb.ReadRequest(text=text, options=options))
    assert code == StatusCode.INVALID_ARGUMENT
    assert cause in message


def test_text_that_is_not_utf8_is_refused(daemon):
    send = daemon.channel.unary_unary("/tts_frontend.v1.Frontend/Read")
    code, message = refusal(send, b"\x0a\x02" + "あ".encode("cp932"))
    assert code == StatusCode.INVALID_ARGUMENT
    assert "UTF-8" in message


def test_a_batch_answers_in_order_and_a_bad_text_fails_alone(daemon):
    texts = ["<speak>雨</speak>", "<speak>雪", "<speak/>", "あ" * 100_000, "<speak>空</speak>"]
    request = pb.ReadBatchRequest(texts=texts, options={"markup": pb.MARKUP_SSML})
    results = daemon.stub.ReadBatch(request, timeout=PATIENCE).results
    kinds = [result.WhichOneof("result") for result in results]
    assert kinds == ["reading", "error", "reading", "error", "reading"]
    assert [result.reading.kana for result in results[::2]] == ["アメ", "", "ソラ"]
    assert {result.error.code for result in results[1::2]} == {3}


def test_health_and_reflection(daemon):
    assert daemon.is_healthy()
    assert daemon.is_healthy("tts_frontend.v1.Frontend")
    database = ProtoReflectionDescriptorDatabase(daemon.channel)
    assert {"tts_frontend.v1.Frontend", "grpc.health.v1.Health"} <= set(database.get_services())
    proto = database.FindFileContainingSymbol("tts_frontend.v1.Frontend")
    assert "ReadStream" in [method.name for method in proto.service[0].method]
