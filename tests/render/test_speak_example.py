import subprocess
import sys
import wave
from pathlib import Path

import numpy as np
import pytest

from tests.daemon import Daemon

EXAMPLE = Path(__file__).parents[2] / "examples" / "speak.py"


def test_the_example_writes_speech(tmp_path):
    pytest.importorskip("pyopenjtalk")
    path = tmp_path / "speech.wav"
    with Daemon("--workers", 1) as daemon:
        result = subprocess.run(
            [sys.executable, EXAMPLE, path, "--server", daemon.address],
            input="雨が降っています。\n\n傘を3本買いますか？",
            capture_output=True,
            encoding="utf-8",
            timeout=120,
        )
    assert result.returncode == 0, result.stderr
    assert len([line for line in result.stdout.splitlines() if line.startswith("^")]) == 2
    with wave.open(str(path)) as audio:
        samples = np.frombuffer(audio.readframes(audio.getnframes()), "<i2") / 32768
        assert 3 < len(samples) / audio.getframerate() < 6
    for sentence in np.array_split(samples, 2):
        assert 0.02 < np.sqrt(np.mean(sentence**2)) < 0.4
    assert np.mean(np.abs(samples) > 0.999) < 0.001
