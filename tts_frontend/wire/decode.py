"""A `Reading` message as the library's Reading."""

from tts_frontend.reading import AccentPhrase, Candidate, Mora, Reading, Token
from tts_frontend.v1 import frontend_pb2 as pb


def decode_reading(message: pb.Reading) -> Reading:
    return Reading(
        message.text,
        message.kana,
        message.confidence,
        [Candidate(item.kana, item.score) for item in message.candidates[:]],
        [_token(token) for token in message.tokens[:]],
        [_accent_phrase(phrase) for phrase in message.accent_phrases[:]],
        dict(message.formats),
    )


def _token(token: pb.Token) -> Token:
    # A slice is quicker to walk than a repeated field, whose end raises IndexError.
    candidates = tuple([Candidate(item.kana, item.score) for item in token.candidates[:]])
    return Token(
        token.text, token.start, token.end, token.kana, token.source, token.confidence, candidates
    )


def _accent_phrase(phrase: pb.AccentPhrase) -> AccentPhrase:
    moras = [
        Mora(mora.kana, mora.consonant, mora.vowel, mora.high, mora.devoiced, mora.token)
        for mora in phrase.moras[:]
    ]
    return AccentPhrase(moras, phrase.nucleus, phrase.pause, phrase.question)
