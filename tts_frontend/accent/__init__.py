"""Tokyo accent: pieces in, accent phrases out.

`sentences` turns pieces into units (words with their dictionary accent), `combination` applies
UniDic's rules to them, `network` decides the boundaries and falls, and `phrases` builds the result.
"""

from collections.abc import Sequence

from tts_frontend.accent.network import shipped_network
from tts_frontend.accent.phrases import add_phrases
from tts_frontend.accent.sentences import sentences
from tts_frontend.pieces import Piece
from tts_frontend.reading import AccentPhrase

__all__ = ["accent_phrases"]


def accent_phrases(text: str, pieces: Sequence[Piece]) -> list[AccentPhrase]:
    """The phrases of the pieces' best readings. Every mora is in exactly one of them."""
    phrases: list[AccentPhrase] = []
    for sentence in sentences(text, pieces):
        add_phrases(phrases, sentence, shipped_network().decide(sentence.units))
    return phrases
