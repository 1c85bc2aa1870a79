import pytest
from grpc import StatusCode

from tests.daemon import refusal
from tts_frontend import SoundIndex, TwisterIndex, expand_word
from tts_frontend.client import DaemonError
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits


def test_a_lexicon_gets_the_probabilities_of_the_paper(daemon):
    entries = [("音声", ["オンセイ"]), ("帯域", ["タイイキ"])]
    expanded = {w: dict(found) for w, found in daemon.client.expand_lexicon(entries, rules="csj")}
    assert expanded["音声"] == pytest.approx({"オンセー": 0.9713}, abs=1e-4)
    assert expanded["帯域"] == pytest.approx({"タイキ": 0.4782, "タイイキ": 0.5218}, abs=1e-4)


@pytest.mark.parametrize(
    "options", [{}, {"rules": []}, {"threshold": 0.0}, {"max_variants": 1}, {"weight": 0.0}]
)
def test_a_lexicon_is_expanded_as_by_the_library(daemon, frontend, options):
    words = ["本当", "Oyama", "音声"]
    expected = [(word, list(expand_word(frontend, word, **options))) for word in words]
    assert list(daemon.client.expand_lexicon(words, **options)) == expected


def test_given_readings_outlast_the_threshold(daemon):
    ((_, found),) = daemon.client.expand_lexicon(
        [("先生", ["センセイ", "シェンシェー"])], threshold=1
    )
    assert {"センセイ", "シェンシェー"} <= set(dict(found))


def test_a_word_that_cannot_be_read_is_reported_and_the_stream_goes_on(daemon):
    entries = ["", ("雨", ["rain"]), "あ" * (limits.WORD_CHARACTERS + 1), "雨"]
    *refused, last = (found for _, found in daemon.client.expand_lexicon(entries))
    assert [error.code for error in refused] == [StatusCode.INVALID_ARGUMENT] * 3
    assert last[0].kana == "アメ"


@pytest.mark.parametrize("options", [{"threshold": float("nan")}, {"max_variants": 10_000}])
def test_a_bad_lexicon_option_ends_the_stream(daemon, options):
    with pytest.raises(DaemonError) as caught:
        list(daemon.client.expand_lexicon(["雨"], **options))
    assert caught.value.code == StatusCode.INVALID_ARGUMENT


def test_similar_words_come_from_a_loaded_list_or_the_request(daemon, served_files):
    words = (served_files / "list").read_text("utf-8").split()
    matches = daemon.client.find_similar("コンピュータ", "terms", top=3)
    assert matches[0].text == "コンピューター"
    assert matches == daemon.client.find_similar("コンピュータ", words, top=3)
    assert matches == SoundIndex(words).search("コンピュータ", 3)


def test_similar_takes_a_language_and_weights(daemon):
    words = ["港安", "麒麟", "口岸"]
    options = {"language": "zh", "weights": "paper"}
    matches = daemon.client.find_similar("キリン", words, query_language="ja", **options)
    assert matches[0].text == "麒麟"
    assert matches == SoundIndex(words, **options).search("キリン", language="ja")


@pytest.mark.parametrize("method", ["jpma-1", "jpma-2"])
def test_twisters_come_from_a_loaded_corpus_or_the_request(daemon, served_files, method):
    lines = (served_files / "corpus").read_text("utf-8").splitlines()
    found = daemon.client.find_twisters("テキシュツシュジュツ", "script", method=method)
    assert (found[0].text, found[0].line) == ("摘出手術を見学する", 2)
    assert found == daemon.client.find_twisters("テキシュツシュジュツ", lines, method=method)
    assert found == TwisterIndex(lines, method=method).search("テキシュツシュジュツ")


@pytest.mark.parametrize(
    ("method", "fields", "code"),
    [
        ("FindSimilar", {"list": "missing"}, StatusCode.NOT_FOUND),
        ("FindSimilar", {}, StatusCode.INVALID_ARGUMENT),
        ("FindSimilar", {"list": "terms", "words": ["あ"]}, StatusCode.INVALID_ARGUMENT),
        ("FindSimilar", {"list": "terms", "weights": "paper"}, StatusCode.INVALID_ARGUMENT),
        ("FindSimilar", {"words": ["あ"], "language": "xx"}, StatusCode.INVALID_ARGUMENT),
        ("FindTwisters", {"corpus": "terms"}, StatusCode.NOT_FOUND),
        ("FindTwisters", {"corpus": "script", "method": "x"}, StatusCode.INVALID_ARGUMENT),
    ],
)
def test_a_bad_search_is_refused(daemon, method, fields, code):
    request = getattr(pb, f"{method}Request")(query="あ", **fields)
    assert refusal(getattr(daemon.stub, method), request)[0] == code
