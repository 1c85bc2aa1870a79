"""Finds the stretch of a passage that matches a query."""

import numpy as np

from tts_frontend.progress import checkpoint
from tts_frontend.search.jpma import encode, pack
from tts_frontend.search.postings import is_short, ngrams, occurrences
from tts_frontend.search.transcribe import Transcriber, only_katakana, written_kana

Span = tuple[int, int]

# A mark never parts these from the kana before them.
_ATTACHED = "ャュョァィゥェォヮー"
_VOICING_MARKS = "\u3099\u309aﾞﾟ"


def locate_kana(text: str, transcriber: Transcriber) -> tuple[str, list[Span]]:
    """The text's katakana, and for each letter the characters that it was read from."""
    if kana := written_kana(text):
        return kana, _letter_spans(text)
    kana, spans = "", []
    for token in transcriber.frontend.read(text, 1).tokens:
        spoken = only_katakana(token.kana)
        kana += spoken
        if written_kana(token.text) and len(spoken) == len(token.text):
            spans += [(place, place + 1) for place in range(token.start, token.end)]
        else:
            spans += [(token.start, token.end)] * len(spoken)
    return kana, spans


def _letter_spans(text: str) -> list[Span]:
    spans: list[Span] = []
    for place, char in enumerate(text):
        checkpoint()
        if spans and char in _VOICING_MARKS:
            spans[-1] = (spans[-1][0], place + 1)
        else:
            spans += [(place, place + 1)] * len(written_kana(char) or "")
    return spans


def matching_stretch(kana: str, spans: list[Span], query: np.ndarray, method: str, n: int) -> Span:
    """The characters under the longest run of codes that the query's terms cover."""
    codes, kept = encode(pack([kana]), method)
    covered = np.zeros(len(codes), dtype=bool)
    for place in np.flatnonzero(np.isin(ngrams(codes, n)[0], ngrams(query, n)[0])):
        covered[place : place + n] = True
    if is_short(query, n):
        for place in occurrences(codes, query[1:-1]):
            covered[place : place + len(query) - 2] = True
    covered[[0, -1]] = False
    runs = (np.flatnonzero(np.diff(covered)) + 1).reshape(-1, 2)
    if not len(runs):  # The passage is read differently now than when it was indexed.
        return 0, 0
    first, after = runs[np.argmax(runs[:, 1] - runs[:, 0])]
    letters = np.flatnonzero(kept) - 1  # Packed kana start with an edge.
    start, end = letters[first], letters[after - 1] + 1
    while start > 0 and kana[start] in _ATTACHED:
        start -= 1
    while end < len(kana) and kana[end] in _ATTACHED:
        end += 1
    return spans[start][0], spans[end - 1][1]
