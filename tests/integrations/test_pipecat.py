import asyncio
import threading

import pytest

from tests.daemon import Daemon

pytestmark = pytest.mark.integration


@pytest.fixture
def ours():
    from tts_frontend.integrations import pipecat

    return pipecat


@pytest.fixture
def rig():
    from tests.integrations import pipecat_voice

    return pipecat_voice


@pytest.fixture
def hear(ours, rig):
    """What the voice is given for these replies, and the transcript without its spaces."""

    def run(*replies, timed=False, **options):
        voice = rig.Voice(timed)
        sent = [frame for text in replies for frame in rig.reply(text)]
        messages = rig.converse([ours.TextProcessor(voice, **options), voice], sent)
        return voice.said, list(map(unspaced, messages))

    return run


def unspaced(text):
    """Pipecat puts a space between sentences."""
    return "".join(text.split())


@pytest.mark.parametrize("timed", [False, True])
def test_the_voice_gets_our_reading_and_the_transcript_the_original(hear, timed):
    text = "お待たせしました、会議は19:30です。「遅れる。」と聞きました。"
    said, transcript = hear(text, timed=timed)
    assert said == [
        "お待たせしました、",
        "会議はジュークジサンジュップンです。",
        "「遅れる。」と聞きました。",
    ]
    assert transcript == [text]


def test_only_the_first_clause_of_each_reply_comes_early(hear):
    text = "雨が降るので、傘を持ち、出かけます。"
    assert hear(text, text)[0] == ["雨が降るので、", "傘を持ち、出かけます。"] * 2
    assert hear(text, first_clause=False)[0] == [text]


@pytest.mark.parametrize("timed", [False, True])
@pytest.mark.parametrize("unspoken", ["😀", "```py\nprint('あ。')\n```", "<think>考える。</think>"])
def test_what_is_not_spoken_reaches_the_transcript_in_order(hear, unspoken, timed):
    text = f"雨です。\n{unspoken}\n晴れです。\n{unspoken}"
    said, transcript = hear(text, format="kana", skip=["code"], timed=timed)
    assert said == ["アメデス。", "ハレデス。"]
    assert transcript == [unspaced(text)]


@pytest.mark.parametrize("text", ["", " \n", "。。。", "😀", "<think>終わらない。考え"])
def test_a_reply_with_nothing_to_say_never_reaches_the_voice(hear, text):
    said, transcript = hear(text, "雨です。")
    assert said == ["雨です。"]
    assert "".join(transcript) == unspaced(text) + "雨です。"


@pytest.mark.parametrize("timed", [False, True])
@pytest.mark.parametrize("held", ["続きは", "<think>考え", "```py\nx", "「引用"])
def test_an_interruption_forgets_all_that_is_held(ours, rig, held, timed):
    from pipecat.frames.frames import InterruptionFrame

    voice = rig.Voice(timed)
    processor = ours.TextProcessor(voice, skip=["code"])
    aggregator, transcript = processor._text_aggregator, rig.Transcript()

    def sent():
        yield from rig.reply(f"3時です。次{held}", ends=False)
        yield from rig.until(lambda: aggregator.text.text.endswith(held))
        yield from rig.until(lambda: transcript.aggregation_string().endswith("。"))
        yield InterruptionFrame()
        yield from rig.until(lambda: not aggregator.text.text)
        yield from rig.reply("分かりました、終わります。")

    messages = rig.converse([processor, voice], sent(), transcript)
    assert voice.said == ["サンジです。", "分かりました、", "終わります。"]
    assert list(map(unspaced, messages)) == ["3時です。", "分かりました、終わります。"]


def test_the_aggregator_and_the_transform_also_work_apart(ours, rig):
    from pipecat.frames.frames import TTSSpeakFrame
    from pipecat.processors.aggregators.llm_text_processor import LLMTextProcessor

    voice = rig.Voice(text_transforms=[("*", ours.ReadingTransform(format="kana"))])
    processor = LLMTextProcessor(text_aggregator=ours.SentenceAggregator())
    rig.converse([processor, voice], [TTSSpeakFrame("3本です"), *rig.reply("雨です。😀")])
    assert voice.said == ["サンボンデス", "アメデス。"]


def test_the_aggregator_shows_what_it_holds_and_stops_when_interrupted(ours):
    async def check():
        aggregator = ours.SentenceAggregator()
        assert [each.text async for each in aggregator.aggregate("雨です。 晴れ")] == ["雨です。"]
        assert aggregator.text.text == "晴れ"
        assert (await aggregator.flush()).text == "晴れ"
        assert await aggregator.flush() is None

        sentences = aggregator.aggregate("雨です。晴れです。雪")
        await anext(sentences)
        await aggregator.handle_interruption()
        assert [each async for each in sentences] == []
        assert await aggregator.flush() is None

    asyncio.run(check())


def test_a_reply_is_read_as_a_whole_and_leaves_nothing_to_the_next(hear):
    code = "```\n" + "print(1)\n" * 500
    first = f"小鳥遊（ことりあそび）です。小鳥遊です。\n{code}"
    said, _ = hear(first, "雨です。", format="kana", skip=["code"])
    assert said == ["コトリアソビデス。", "コトリアソビデス。", "アメデス。"]


def test_the_processor_also_reads_what_the_model_did_not_write(ours, rig):
    from pipecat.frames.frames import TTSSpeakFrame

    async def rename(text, text_type):
        return text.replace("雨", "雪")

    voice = rig.Voice(text_transforms=[("*", rename)])
    processor = ours.TextProcessor(voice, format="kana")
    rig.converse([processor, voice], [TTSSpeakFrame("3本です"), *rig.reply("雨です。")])
    assert voice.said == ["サンボンデス", "ユキデス。"]


@pytest.mark.parametrize("timed", [False, True])
def test_markdown_reaches_the_transcript_and_not_the_voice(hear, timed):
    text = "## 手順\n\n1. **Python 3.11** を入れる😀\n2. [公式](https://example.com/)を見る"
    said, transcript = hear(text, timed=timed)
    assert list(map(unspaced, said)) == [
        "手順",
        "イチ、パイソンサンテンイチイチを入れる",
        "ニ、公式を見る",
    ]
    assert transcript == [unspaced(text)]


def test_reading_happens_off_the_event_loop(ours, rig, reading_threads):
    from pipecat.frames.frames import TTSSpeakFrame

    voice = rig.Voice()
    processor = ours.TextProcessor(voice)
    reading_threads.clear()
    rig.converse([processor, voice], [TTSSpeakFrame("雪です。"), *rig.reply("雨です。")])
    assert reading_threads and threading.current_thread() not in reading_threads


def test_the_daemon_and_its_client_run_on_the_protobuf_that_pipecat_allows(ours):
    with Daemon("--workers", 1) as daemon:
        assert daemon.client.read("雨です。").kana == "アメデス。"
