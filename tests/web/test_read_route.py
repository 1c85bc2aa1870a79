import json

import pytest

from tts_frontend.web.bodies import dumped
from tts_frontend.wire import limits


def test_the_reply_is_the_librarys_reading_with_every_field(site, frontend):
    text = "Satoさんは19:30に着く。𠮷野家？"
    expected = frontend.read(text, 2, accent=True, formats=["prosody"]).to_dict()
    assert site.read(text, n_best=2, accent=True, formats=["prosody"]) == expected


def test_japanese_is_not_escaped_and_any_content_type_will_do(site):
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    reply = site.post("/v1/read", '\ufeff{"text": "雨"}'.encode(), headers=form)
    assert reply.headers["Content-Type"] == "application/json; charset=utf-8"
    assert '"kana":"アメ"' in reply.body.decode()
    assert reply.body.endswith(b"\n")


@pytest.mark.parametrize("markup", ["ssml", "MARKUP_SSML", "SSML", 1])
def test_an_enum_has_a_short_name_too(site, markup):
    assert site.read('<sub alias="あめ">飴玉</sub>', markup=markup)["kana"] == "アメ"


@pytest.mark.parametrize(
    "options",
    [
        {"rules": {"names": ["casual"]}, "formats": ["ipa"], "n_best": 5},
        {"rules": ["casual"], "formats": "ipa", "nBest": "5", "urls": None},
    ],
)
def test_short_forms_mean_the_same(site, frontend, options):
    expected = frontend.read("分からない", 5, rules="casual", formats=["ipa"]).to_dict()
    assert site.read("分からない", **options) == expected


def test_words_of_one_request(site):
    word = {"spelling": "日本橋", "reading": "にっぽんばし", "accent": 0}
    reading = site.read("日本橋", words=[word], accent=True)
    assert (reading["kana"], reading["accent_phrases"][0]["nucleus"]) == ("ニッポンバシ", 0)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "must be JSON"),
        ("雨".encode(), "must be JSON"),
        ('{"text": "雨"}'.encode("cp932"), "not UTF-8"),
        (b"[" * 100_000, "nested too deeply"),
        (b'{"options": {"n_best": ' + b"9" * 5000 + b"}}", "must be JSON"),
        (["雨"], "JSON object"),
        ({"txt": "雨"}, "did you mean text?"),
        ({"\ud800": "雨"}, "surrogate"),
        ({"words of mine": "雨"}, "it has text, options"),
        ({"text": "雨", "accent": True}, 'it belongs in "options"'),
        ({"text": 5}, "text must be a string"),
        ({"text": "雨\ud800"}, "surrogate pair at offset 1"),
        ({"text": "あ" * (limits.TEXT_CHARACTERS + 1)}, "limit is 15,000"),
        ({"options": []}, "options must be an object"),
        ({"options": {"markup": "latex"}}, "plain, ssml, ruby"),
        ({"options": {"n_best": -1}}, "options.n_best must be a whole number"),
        ({"options": {"n_best": 21}}, "limit is 20"),
        ({"options": {"accent": "yes"}}, "true or false"),
        ({"options": {"formats": ["morse"]}}, "morse"),
        ({"options": {"formats": [None]}}, "formats[0] must be a string"),
        ({"options": {"rules": "rules/read.yaml"}}, "no rule set"),
        ({"options": {"words": [{}] * 1001}}, "limit is 1,000"),
        ({"options": {"words": [{"spelling": "雨", "reading": "rain"}]}}, "words[0]"),
        ({"text": "<speak>", "options": {"markup": "ssml"}}, "line 1"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_request_is_told_its_cause(site, body, cause):
    reply = site.post("/v1/read", body)
    error = reply.json["error"]
    assert (reply.status, error["code"], error["status"]) == (400, 3, "INVALID_ARGUMENT")
    assert cause in error["message"]


def test_a_body_over_the_limit(site):
    assert site.post("/v1/read", b" " * (limits.MESSAGE_BYTES + 1)).status == 413


def test_a_reply_over_the_limit(site):
    body = {"text": "鰯" * limits.TEXT_CHARACTERS, "options": {"formats": ["labels"]}}
    status, message = site.post("/v1/read", body).refusal
    assert (status, "4 MiB" in message) == (413, True)


def test_other_paths_and_methods(site):
    wrong = site.ask("GET", "/v1/read")
    assert (wrong.status, wrong.headers["Allow"]) == (405, "POST")
    assert site.post("/", {}).status == 405
    for path in ("/v1/reed", "/page/../site.py", "/page/%2e%2e/site.py", "/%0a"):
        assert site.ask("GET", path).refusal[0] == 404


def test_a_body_of_countless_values_is_refused_unparsed(site):
    status, message = site.post("/v1/read", {"text": [[]] * 200_000}).refusal
    assert (status, "commas and brackets" in message) == (400, True)


@pytest.mark.parametrize("separators", [(",", ":"), (", ", ": ")])
def test_json_written_in_slices_is_the_same(separators):
    document = {
        "a": [{"雨": [{"b": [1, '"']}] * 250, "c": []}, None],
        "d": list(range(101)),
        "": {},
    }
    assert dumped(document, separators) == json.dumps(
        document, ensure_ascii=False, separators=separators
    )
