"""Tokyo accent: pieces in, accent phrases out.

`sentences` turns pieces into units (words with their dictionary accent), `combination` applies the
grammar to them, `decisions` asks the network about what that leaves open, and `phrases` builds the
result.
"""

from tts_frontend.accent.network import shipped_network
from tts_frontend.accent.phrases import phrases_of
from tts_frontend.accent.sentences import plain_sentences
from tts_frontend.accent.set_phrases import with_set_phrases
from tts_frontend.pieces import Piece
from tts_frontend.reading import AccentPhrase

__all__ = ["accent_phrases", "preload_accent"]


def accent_phrases(text: str, pieces: list[Piece]) -> list[AccentPhrase]:
    """The phrases of the pieces' best readings. Every mora is in exactly one of them."""
    return phrases_of(text, pieces, shipped_network())


def preload_accent(text: str, pieces: list[Piece]) -> None:
    """Works out the units of these words, which they keep."""
    network = shipped_network()
    for sentence in plain_sentences(text, pieces):
        with_set_phrases(sentence.units)
        for unit in sentence.units:
            network.encode(unit)
