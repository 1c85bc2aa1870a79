"""English frequencies for the spellings that have a rival: short ones and possible romaji."""

import math
from collections.abc import Sequence

from tts_frontend.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.alphabet.usage import Usage
from tts_frontend.training.english.mentions import Mention

_LEAST_FREQUENCY = 1e-6
_LONGEST_INITIALS = 6


def english_usages(mentions: Sequence[Mention]) -> dict[str, Usage]:
    from wordfreq import get_frequency_dict

    names = {
        mention.spelling.lower()
        for mention in mentions
        if mention.spelling.istitle() and mention.source in ("unidic", "jmnedict")
    }
    return {
        word: Usage(round(-10 * math.log10(frequency)), word in names)
        for word, frequency in get_frequency_dict("en").items()
        if frequency >= _LEAST_FREQUENCY and word.isascii() and word.replace("'", "").isalpha()
        if len(word) <= _LONGEST_INITIALS or is_romaji(parse(word))
    }
