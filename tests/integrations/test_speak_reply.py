import os
import subprocess
import sys
import wave
from pathlib import Path

import numpy as np
import pytest

EXAMPLE = Path(__file__).parents[2] / "examples" / "speak_reply.py"


@pytest.mark.integration
def test_the_example_speaks_the_first_clause_before_the_reply_has_ended(tmp_path):
    path = tmp_path / "reply.wav"
    first, rest = (
        "<think>考える。</think>お待たせしました、会".encode(),
        "議は19:30です。😀".encode(),
    )
    with subprocess.Popen(
        ["timeout", "300", sys.executable, EXAMPLE, path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"KOKORO_JA_CACHE": str(tmp_path)},
    ) as process:
        process.stdin.write(first + rest[:1])
        process.stdin.flush()
        assert process.stdout.readline().decode() == "お待たせしました、\n"
        process.stdin.write(rest[1:])
        process.stdin.close()
        assert process.stdout.read().decode() == "会議はジュークジサンジュップンです。\n"
    assert process.returncode == 0
    with wave.open(str(path)) as audio:
        samples = np.frombuffer(audio.readframes(audio.getnframes()), "<i2") / 32768
        assert 2.5 < len(samples) / audio.getframerate() < 7
    for half in np.array_split(samples, 2):
        assert 0.02 < np.sqrt(np.mean(half**2)) < 0.4
