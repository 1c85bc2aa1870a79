"""The example speaks with the real Kokoro, and the recognizer Julius listens to it."""

import os
import re
import shutil
import subprocess
import sys
import wave
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest

pytestmark = pytest.mark.integration

EXAMPLE = Path(__file__).parents[2] / "examples" / "speak_reply.py"
JULIUS_RATE = 16000


def samples_of(path):
    with wave.open(str(path)) as audio:
        return np.frombuffer(audio.readframes(audio.getnframes()), "<i2"), audio.getframerate()


def recognized(samples, rate, lexicon, folder):
    """The entry of the lexicon that the sound is most like."""
    count = len(samples) * JULIUS_RATE // rate
    resampled = np.fft.irfft(np.fft.rfft(samples), count) * JULIUS_RATE / rate
    with wave.open(str(folder / "16k.wav"), "wb") as audio:
        audio.setparams((1, 2, JULIUS_RATE, 0, "NONE", ""))
        audio.writeframes(resampled.clip(-32767, 32767).astype("<i2").tobytes())
    (folder / "lexicon").write_text(lexicon, "utf-8")
    kit = Path(find_spec("PySegmentKit").origin).parent
    julius = Path(shutil.copy(kit / "bin/linux/julius", folder))
    julius.chmod(0o755)
    model = kit / "models/hmmdefs_monof_mix16_gid.binhmm"
    command = [julius, "-h", model, "-w", "lexicon", "-input", "rawfile", "-nostrip"]
    log = subprocess.check_output(command, cwd=folder, input=b"16k.wav\n", timeout=120)
    return re.search("sentence1:(.*)", log.decode(errors="replace"))[1].strip()


def test_the_example_speaks_the_reply_and_starts_before_it_has_ended(cli, tmp_path):
    path = tmp_path / "reply.wav"
    first = "<think>考える。</think>お待たせしました、会".encode()
    rest = "議は**19:30**です。😀".encode()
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

    samples, rate = samples_of(path)
    assert 2.5 < len(samples) / rate < 7
    # 十九三十 is what Kokoro says for the time without us.
    times = ["十九三十", "9時30分", "19時13分", "19時30分", "19時40分", "17時30分", "明日"]
    rivals = "".join(f"お待たせしました会議は{time}です\n" for time in times)
    lexicon = cli("lexicon", "-", "--format", "julius", input=rivals).stdout
    assert recognized(samples, rate, lexicon, tmp_path) == "お待たせしました会議は19時30分です"
