"""English frequencies for the spellings that have a rival: short ones and possible romaji."""

import math

from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.readers.alphabet.usage import Usage
from tts_frontend.training.english.labelled import labelled_entries
from tts_frontend.training.jamdict import query_jamdict
from tts_frontend.training.router.examples import is_japanese

_LEAST_FREQUENCY = 1e-6
_LONGEST_INITIALS = 6
_FOREIGN_NAMES = """
    SELECT gloss.text, kana.text FROM NEKana kana JOIN NETranslation sense USING (idseq)
    JOIN NETransType kind ON kind.tid = sense.ID JOIN NETransGloss gloss ON gloss.tid = sense.ID
    WHERE kana.text GLOB '[ァ-ヴ]*' AND kind.text IN ('surname', 'given', 'masc', 'fem', 'company')
"""


def english_usages() -> dict[str, Usage]:
    from wordfreq import get_frequency_dict

    names = {
        name.lower() for name, kana in query_jamdict(_FOREIGN_NAMES) if not is_japanese(name, kana)
    }
    usages = {
        word: Usage(round(-10 * math.log10(frequency)), word in names)
        for word, frequency in get_frequency_dict("en").items()
        if frequency >= _LEAST_FREQUENCY and word.isascii() and word.replace("'", "").isalpha()
        if len(word) <= _LONGEST_INITIALS or is_romaji(parse(word))
    }
    for capitals in filter(str.isupper, labelled_entries()):
        usages[capitals.lower()] = usages.get(capitals.lower(), Usage())._replace(is_initials=True)
    return usages
