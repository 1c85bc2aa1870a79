"""Cuts text into passages, and keeps millions of them in a few arrays."""

import re
from array import array
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from tts_frontend.progress import checkpoint
from tts_frontend.search.jpma import pack
from tts_frontend.search.transcribe import Transcriber

# As in the paper, at punctuation and at the end of speech, but not within 1,000, 3.14 or a URL.
_ALPHANUMERIC = "0-9A-Za-z０-９Ａ-Ｚａ-ｚ"
_CUT = re.compile(
    f"[、。､｡！？」』｣\n\r\t]|[,.!?，．](?:(?![{_ALPHANUMERIC}])|(?<![{_ALPHANUMERIC}/].))"
)


def cut_passages(line: str) -> list[str]:
    """The stretches between punctuation marks, without the marks."""
    pieces = (piece.strip().lstrip("「『｢") for piece in _CUT.split(line))
    return [piece for piece in pieces if piece]


@dataclass(frozen=True)
class Passages:
    """Passage i is `text[offsets[i]:offsets[i + 1]]` in UTF-8. `kana` is all readings, packed."""

    text: np.ndarray
    offsets: np.ndarray
    lines: np.ndarray
    kana: np.ndarray

    @classmethod
    def read(cls, lines: Iterable[str], transcriber: Transcriber, min_length: int) -> "Passages":
        text, offsets, numbers = bytearray(), array("q", [0]), array("I")
        readings = []
        for number, line in enumerate(lines, 1):
            for passage in cut_passages(line):
                checkpoint()
                kana = transcriber.kana(passage)
                if len(kana) >= min_length:
                    text += passage.encode("utf-8", "replace")
                    offsets.append(len(text))
                    numbers.append(number)
                    readings.append(kana)
        return cls(np.asarray(text), np.asarray(offsets), np.asarray(numbers), pack(readings))

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, passage: int) -> str:
        data = self.text[self.offsets[passage] : self.offsets[passage + 1]]
        return data.tobytes().decode("utf-8", "replace")
