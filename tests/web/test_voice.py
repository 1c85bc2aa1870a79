import psutil
import pytest

from tts_frontend.web.speech import can_speak
from tts_frontend.web.voice import Voice


@pytest.mark.skipif(not can_speak(), reason="needs the synthesis extra")
def test_speech_that_nobody_waits_for_is_ended_and_the_next_is_made(frontend):
    labels = frontend.read("雨です。", formats=["labels"]).formats["labels"]
    others, speaking = set(psutil.Process().children()), set()

    def give_up_once():
        if not speaking:
            speaking.update(set(psutil.Process().children()) - others)
            raise TimeoutError

    voice = Voice(give_up_once)
    with pytest.raises(TimeoutError):
        voice.say(labels)
    assert [process.is_running() for process in speaking] == [False]
    assert voice.say(labels).startswith(b"RIFF")
    voice.stop()
