"""Every pairing of a Latin spelling with katakana in the packaged dictionaries, unfiltered."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from tts_frontend.kana import is_katakana, plain_spelling, to_katakana
from tts_frontend.readers.alphabet.spelling import without_accents
from tts_frontend.training.jamdict import query_jamdict
from tts_frontend.training.unidic import unidic_entries

_NOTE = re.compile(r"\s*\([^()]*\)")
_SPELLING = re.compile(r"[A-Za-z][A-Za-z']*(?:[ -][A-Za-z][A-Za-z']*)*")
_SEPARATORS = re.compile("[・＝= ]")
# Older spellings of one mora, and ヴ as it is said. UniDic's pronunciations do the same.
_AS_SAID = {
    "ヴァ": "バ", "ヴィ": "ビ", "ヴェ": "ベ", "ヴォ": "ボ", "ヴャ": "ビャ", "ヴュ": "ビュ",
    "ヴョ": "ビョ", "ヴゥ": "ブ", "ヴ": "ブ", "クヮ": "クァ", "グヮ": "グァ", "ーー": "ー",
}  # fmt: skip
_NOT_AS_SAID = re.compile("|".join(_AS_SAID))

_JMDICT_GLOSSES = """
    SELECT gloss.text, kana.text, kana.ID = (SELECT min(ID) FROM Kana WHERE idseq = kana.idseq)
    FROM Kana kana JOIN Sense sense USING (idseq)
    JOIN (SELECT sid, text FROM SenseGloss UNION SELECT sid, text FROM SenseSource) gloss
        ON gloss.sid = sense.ID
    WHERE kana.text GLOB '[ァ-ヴ]*' AND gloss.text IS NOT NULL
"""
_JMNEDICT_GLOSSES = """
    SELECT gloss.text, kana.text, 1
    FROM NEKana kana JOIN NETranslation sense USING (idseq)
    JOIN NETransGloss gloss ON gloss.tid = sense.ID
    WHERE kana.text GLOB '[ァ-ヴ]*' AND kana.idseq NOT IN (SELECT idseq FROM NEKanji)
"""
_ALPHABET_HEADWORDS = """
    SELECT word.text, kana.text, 1 FROM Kanji word JOIN Kana kana USING (idseq)
    WHERE word.text GLOB '[Ａ-ｚ]*'
    UNION SELECT word.text, kana.text, 1 FROM NEKanji word JOIN NEKana kana USING (idseq)
    WHERE word.text GLOB '[Ａ-ｚ]*'
"""


class Mention(NamedTuple):
    """`source` is unidic, sudachi, jmdict or jmnedict."""

    spelling: str
    kana: str
    source: str
    #: Whether the source gives this kana first, rather than as a variant.
    main: bool
    #: Whether the source says that Japanese text holds this spelling, not only that it is the
    #: origin or the meaning of a katakana word.
    written: bool


def as_said(kana: str) -> str:
    """The kana in the spelling that readings use."""
    kana = plain_spelling(_SEPARATORS.sub("", to_katakana(kana)))
    return _NOT_AS_SAID.sub(lambda match: _AS_SAID[match[0]], kana)


def all_mentions() -> list[Mention]:
    found = set()
    for source in (_unidic, _sudachi, _jmdict):
        for mention in source():
            spelling = _NOTE.sub("", without_accents(mention.spelling)).removeprefix("to ")
            kana = as_said(mention.kana)
            if _SPELLING.fullmatch(spelling) and is_katakana(kana):
                found.add(mention._replace(spelling=spelling, kana=kana))
    return sorted(found)


def _unidic() -> Iterator[Mention]:
    for entry in unidic_entries():
        word = entry.features
        main = word.pron == word.lemma_kana
        if "Ａ" <= word.orth[0] <= "ｚ":
            yield Mention(word.orth, word.pron, "unidic", main, written=True)
        elif "-" in word.lemma:
            yield Mention(word.lemma.partition("-")[2], word.pron, "unidic", main, written=False)


def _sudachi() -> Iterator[Mention]:
    from sudachipy import Dictionary

    for entry in Dictionary().entries():
        spelling = entry.surface()
        if spelling.isascii():
            # Some entries repeat the spelling as their reading and keep the kana as their norm.
            reading = entry.reading_form()
            kana = entry.normalized_form() if reading.isascii() else reading
            yield Mention(spelling, kana, "sudachi", main=True, written=True)


def _jmdict() -> Iterator[Mention]:
    queries = (
        (_JMDICT_GLOSSES, "jmdict", False),
        (_JMNEDICT_GLOSSES, "jmnedict", False),
        (_ALPHABET_HEADWORDS, "jmdict", True),
    )
    for query, source, written in queries:
        for spelling, kana, main in query_jamdict(query):
            if written or is_katakana(_SEPARATORS.sub("", kana)):
                yield Mention(spelling, kana, source, bool(main), written)
