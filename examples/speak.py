"""Streams text into the daemon and writes speech to a WAV file, a sentence at a time.

    pip install 'tts-frontend[synthesis]'
    tts-frontend serve &
    echo 'こんにちは。今は19:30です。' | python examples/speak.py speech.wav

pyopenjtalk-plus only makes the sound, from our labels. Its voice, Mei, is CC BY 3.0.
"""

import argparse
import sys
import wave

import numpy as np
import pyopenjtalk

from tts_frontend import Client, FrontendError

SAMPLE_RATE = 48_000


def synthesize(labels: str) -> bytes:
    samples, _ = pyopenjtalk.synthesize(labels.split("\n"))
    return np.clip(samples, -32768, 32767).astype("<i2").tobytes()


def speak(address: str, path: str) -> None:
    with Client(address) as client, open(path, "wb") as file, wave.open(file, "wb") as audio:
        audio.setparams((1, 2, SAMPLE_RATE, 0, "NONE", ""))
        for _, reading in client.read_stream(sys.stdin, formats=["labels", "prosody"]):
            if reading.formats["labels"]:
                audio.writeframes(synthesize(reading.formats["labels"]))
                print(reading.formats["prosody"], flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Speak standard input into a WAV file.")
    parser.add_argument("output", help="the WAV file to write")
    parser.add_argument("--server", default="127.0.0.1:50051", metavar="ADDR")
    arguments = parser.parse_args()
    try:
        speak(arguments.server, arguments.output)
    except (FrontendError, OSError) as error:
        parser.exit(2, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
