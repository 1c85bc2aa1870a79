"""A `Reading` message as the library's Reading.

Repeated fields are sliced, because walking one directly ends in a costly IndexError.
"""

from functools import partial
from operator import attrgetter

from tts_frontend.reading import AccentPhrase, Candidate, Mora, Reading, Token
from tts_frontend.v1 import frontend_pb2 as pb

# Together these make a Candidate without running any Python.
_candidate = partial(tuple.__new__, Candidate)
_candidate_fields = attrgetter(*Candidate._fields)


def decode_reading(message: pb.Reading) -> Reading:
    tokens = [
        Token(
            token.text,
            token.start,
            token.end,
            token.kana,
            token.source,
            token.confidence,
            tuple(map(_candidate, map(_candidate_fields, token.candidates[:]))),
        )
        for token in message.tokens[:]
    ]
    return Reading(
        message.text,
        message.kana,
        message.confidence,
        list(map(_candidate, map(_candidate_fields, message.candidates[:]))),
        tokens,
        list(map(_accent_phrase, message.accent_phrases[:])),
        dict(message.formats) if message.formats else {},
    )


def _accent_phrase(phrase: pb.AccentPhrase) -> AccentPhrase:
    moras = [
        Mora(mora.kana, mora.consonant, mora.vowel, mora.high, mora.devoiced, mora.token)
        for mora in phrase.moras[:]
    ]
    return AccentPhrase(
        moras, phrase.nucleus, phrase.pause, phrase.question, phrase.pause_ms, phrase.confidence
    )
