import asyncio
import threading

import pytest

pytestmark = pytest.mark.integration


@pytest.fixture
def ours():
    from tts_frontend.integrations import livekit

    return livekit


@pytest.fixture
def rig():
    from tests.integrations import livekit_voice

    return livekit_voice


@pytest.fixture
def hear(rig):
    """What the voice is given for these replies, and the transcript."""

    async def converse(replies, tokenizer, transform):
        voice = rig.Voice()
        async with rig.session_with(voice, tokenizer, [transform] if transform else []) as session:
            for text in replies:
                await session.say(rig.streamed(text))
            return voice.said, rig.transcript(session)

    return lambda *replies, tokenizer=None, transform=None: asyncio.run(
        converse(replies, tokenizer, transform)
    )


def test_the_voice_gets_our_reading_and_the_transcript_the_original(ours, hear):
    text = "お待たせしました、会議は19:30です。「遅れる。」と聞きました。"
    said, transcript = hear(
        text, text, tokenizer=ours.SentenceTokenizer(), transform=ours.ReadingTransform()
    )
    assert (
        said
        == [
            "お待たせしました、",
            "会議はジュークジサンジュップンです。",
            "「遅れる。」と聞きました。",
        ]
        * 2
    )
    assert transcript == [text] * 2


def test_each_also_works_alone(ours, hear):
    text = "雨が降るので、傘を持ち、3時に出ます。\n\n"
    assert hear(text, tokenizer=ours.SentenceTokenizer())[0] == [
        "雨が降るので、",
        "傘を持ち、3時に出ます。",
    ]
    assert hear(text, tokenizer=ours.SentenceTokenizer(first_clause=False))[0] == [text.strip()]
    said, _ = hear("3時です。雨です。", transform=ours.ReadingTransform(format="kana"))
    assert "".join(said) == "サンジデス。アメデス。"


@pytest.mark.parametrize("unspoken", ["😀", "```py\nprint('あ。')\n```", "<think>考える。</think>"])
def test_what_is_not_spoken_stays_in_the_transcript(ours, hear, unspoken):
    replies = [f"雨です。\n{unspoken}\n晴れです。\n{unspoken}", unspoken, "雪です。"]
    transform = ours.ReadingTransform(format="kana", skip=["code"])
    said, transcript = hear(*replies, tokenizer=ours.SentenceTokenizer(), transform=transform)
    assert said == ["アメデス。", "ハレデス。", "ユキデス。"]
    assert transcript == replies


def test_ssml_is_not_cut_inside_its_tags(ours, hear, frontend):
    text = "「雨だ。晴れだ。」と3時に言った。"
    transform = ours.ReadingTransform(format="ssml")
    said, _ = hear(text, tokenizer=ours.SentenceTokenizer(), transform=transform)
    assert said == [frontend.read(text, formats=["ssml"]).formats["ssml"]]


@pytest.mark.parametrize("transformed", [False, True])
@pytest.mark.parametrize("held", ["続きは", "<think>考え", "```py\nx", "「引用"])
def test_speech_starts_early_and_an_interruption_forgets_the_rest(ours, rig, held, transformed):
    voice = rig.Voice()
    transforms = [ours.ReadingTransform(skip=["code"])] if transformed else []

    async def converse():
        async with rig.session_with(voice, ours.SentenceTokenizer(), transforms) as session:
            session.say(rig.streamed(f"お待たせしました、次{held}", ends=False))
            await voice.has_said(1)
            await session.interrupt()
            await session.say(rig.streamed("分かりました、終わります。"))
            return rig.transcript(session)

    assert asyncio.run(converse())[-1] == "分かりました、終わります。"
    assert voice.said == ["お待たせしました、", "分かりました、", "終わります。"]


def test_a_whole_text_is_cut_into_sentences(ours):
    tokenize = ours.SentenceTokenizer().tokenize
    assert tokenize("雨が降るので、休む。 「行く。」と言った。\n") == [
        "雨が降るので、休む。",
        "「行く。」と言った。",
    ]
    assert tokenize(" \n") == []


def test_a_flush_ends_a_segment_and_a_closed_stream_gives_nothing(ours):
    async def check():
        stream = ours.SentenceTokenizer().stream()
        stream.push_text("雨です。晴れ")
        stream.flush()
        stream.push_text("雪")
        stream.end_input()
        tokens = [token async for token in stream]
        assert [each.token for each in tokens] == ["雨です。", "晴れ", "雪"]
        assert tokens[0].segment_id == tokens[1].segment_id != tokens[2].segment_id
        with pytest.raises(RuntimeError, match="closed"):
            stream.push_text("雨")

        stream = ours.SentenceTokenizer().stream()
        stream.push_text("雨です。晴れ")
        await stream.aclose()
        assert [token async for token in stream] == []

    asyncio.run(check())


def test_a_skipped_block_of_any_length_stays_unspoken(ours, hear):
    code = "```\n" + "print(1)\n" * 500
    transform = ours.ReadingTransform(format="kana", skip=["code"])
    replies = [f"雨です。\n{code}```\n雪です。\n{code}", "晴れです。"]
    said, _ = hear(*replies, tokenizer=ours.SentenceTokenizer(), transform=transform)
    assert said == ["アメデス。", "ユキデス。", "ハレデス。"]


def test_a_models_reply_keeps_its_own_text_when_whole_and_when_interrupted(ours, rig):
    cut, whole = "会議は19:30です。場所は", "**3時**に変えます😀"
    voice, model = rig.Voice(), rig.Model(rig.streamed(cut, ends=False), rig.streamed(whole))
    parts = ours.SentenceTokenizer(), [ours.ReadingTransform()]

    async def converse():
        async with asyncio.timeout(60), rig.session_with(voice, *parts, llm=model) as session:
            session.generate_reply(user_input="いつ？")
            await session.output.audio.started.wait()
            await session.interrupt()
            await session.generate_reply(user_input="早めて")
            return rig.transcript(session)

    assert asyncio.run(converse()) == ["いつ？", cut, "早めて", whole]
    assert voice.said == ["会議はジュークジサンジュップンです。", "サンジに変えます"]


def test_reading_happens_off_the_event_loop(ours, hear, reading_threads):
    transform = ours.ReadingTransform()
    reading_threads.clear()
    hear("雨です。", transform=transform)
    assert reading_threads and threading.current_thread() not in reading_threads
