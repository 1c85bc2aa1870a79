"""How common a spelling is in modern Japanese."""

from typing import Final

from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of

#: The feature of a spelling whose weight is how far it is above `RAREST`.
COMMONNESS: Final = hash_of("commonness")
RAREST: Final = -7.5


def commonness_of(spelling: int) -> float:
    """The decimal logarithm of its share of all words, given its hash."""
    return WEIGHTS.get(spelling + COMMONNESS) + RAREST
