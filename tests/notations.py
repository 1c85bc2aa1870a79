"""Checks of accent phrases and their notations, written from the engines' own descriptions."""

import re

from tts_frontend.kana import PAUSES, split_moras

_PAIRS = {
    "キギニヒビピミリ": "ャュョェィ",
    "シジチヂ": "ャュョェ",
    "テデ": "ィャュョェ",
    "ツフ": "ァィェォ",
    "ヴ": "ァィェォャュョ",
    "クグ": "ァィゥェォヮ",
    "ウ": "ィゥェォ",
    "イ": "ェ",
    "スズ": "ィ",
    "トド": "ゥ",
}
_VOICEVOX_MORA = "|".join(f"[{big}][{small}]" for big, small in _PAIRS.items()) + "|[ァ-ヴヶ]"
_VOICEVOX_UNIT = re.compile(f"(?:_(?![ンッ]))?(?:{_VOICEVOX_MORA})")
_MORA_ENDS = {*"aiueoAIUEON", "cl"}
_CONSONANTS = "b by ch d dy f fy g gw gy h hy j k kw ky m my n ny p py r ry s sh t ts ty v w y z"
_PHONES = {*_MORA_ENDS, *_CONSONANTS.split(), "pau", "sil"}


def parse_voicevox(text):
    """The moras and the accent position of each phrase. Fails where VOICEVOX's parser would."""
    phrases = []
    for phrase in re.split("[/、]", text):
        head, tail = phrase.removesuffix("？").split("'")
        before, after = _VOICEVOX_UNIT.findall(head), _VOICEVOX_UNIT.findall(tail)
        assert before, phrase
        assert ("".join(before), "".join(after)) == (head, tail), phrase
        assert len(before + after) < 300
        phrases.append((before + after, len(before)))
    return phrases


def check_phrases(phrases, kana):
    moras = [mora for mora in split_moras(kana) if mora not in PAUSES]
    assert [mora.kana for phrase in phrases for mora in phrase.moras] == moras
    for phrase in phrases:
        assert 0 <= phrase.nucleus <= len(phrase.moras) < 49
        last_high = phrase.nucleus or len(phrase.moras)
        high = [phrase.nucleus == 1] + [n <= last_high for n in range(2, len(phrase.moras) + 1)]
        assert [mora.high for mora in phrase.moras] == high
        assert all(mora.vowel in "iu" for mora in phrase.moras if mora.devoiced)


def check_formats(phrases, formats):
    """Every notation holds every mora."""
    if not phrases:
        assert set(formats.values()) == {""}
        return
    count = sum(len(phrase.moras) for phrase in phrases)
    phones = formats["phonemes"].split()
    assert set(phones) <= _PHONES
    assert sum(phone in _MORA_ENDS for phone in phones) == count
    assert sum(token in _MORA_ENDS for token in formats["prosody-phonemes"].split()) == count
    assert re.findall(r"^\w+\^\w+-(\w+)\+", formats["labels"], re.M) == ["sil", *phones, "sil"]
    kana = "".join(mora.kana for phrase in phrases for mora in phrase.moras)
    assert re.sub(r"[][#_^$?]", "", formats["prosody"]) == kana
    assert [(len(moras), accent) for moras, accent in parse_voicevox(formats["voicevox"])] == [
        (len(phrase.moras), phrase.nucleus or len(phrase.moras)) for phrase in phrases
    ]
    assert not re.search("[ァ-ー]", formats["ipa"])
    assert formats["ipa"].count("ꜜ") == sum(phrase.nucleus > 0 for phrase in phrases)


def check_reading(reading):
    check_phrases(reading.accent_phrases, reading.kana)
    check_formats(reading.accent_phrases, reading.formats)
