"""The kana notation, refused wherever the engine's parser refuses it, and by the same names."""

import re

from tests.notations import _VOICEVOX_UNIT
from tts_frontend.kana import MORA_PHONEMES

_MOST_UNITS = 300


class KanaError(Exception):
    pass


def parse_kana(text, pitch):
    parts = re.split("([/、])", text)
    ends = [*parts[1::2], ""]
    return [_phrase(part, end, pitch) for part, end in zip(parts[::2], ends, strict=True)]


def write_kana(phrases):
    text = ""
    for phrase in phrases:
        moras = ["_" * (mora["vowel"] in "AIUEO") + mora["text"] for mora in phrase["moras"]]
        moras[phrase["accent"] - 1] += "'"
        text += "".join(moras) + "？" * phrase["is_interrogative"]
        text += "、" if phrase["pause_mora"] else "/"
    return text.removesuffix("/")


def _phrase(text, end, pitch):
    if not text:
        raise KanaError("EMPTY_PHRASE")
    bare = text.removesuffix("？")
    if "？" in bare:
        raise KanaError("INTERROGATION_MARK_NOT_AT_END")
    units = re.findall(f"{_VOICEVOX_UNIT.pattern}|'", bare)
    for wrong, name in [
        ("".join(units) != bare, "UNKNOWN_TEXT"),
        (bare.startswith("'"), "ACCENT_TOP"),
        (units.count("'") > 1, "ACCENT_TWICE"),
        (len(units) > _MOST_UNITS, "INFINITE_LOOP"),
        ("'" not in units, "ACCENT_NOTFOUND"),
    ]:
        if wrong:
            raise KanaError(name)
    return {
        "moras": [_mora(unit, pitch) for unit in units if unit != "'"],
        "accent": units.index("'"),
        "pause_mora": _fields("、", None, "pau", 0.0) if end == "、" else None,
        "is_interrogative": bare != text,
    }


def _mora(unit, pitch):
    kana = unit.removeprefix("_")
    *consonant, vowel = MORA_PHONEMES.get(kana, MORA_PHONEMES["ケ"])
    return _fields(
        kana, "".join(consonant) or None, vowel if kana == unit else vowel.upper(), pitch
    )


def _fields(text, consonant, vowel, pitch):
    lengths = {"consonant_length": 0.05 if consonant else None, "vowel_length": 0.1}
    return {"text": text, "consonant": consonant, "vowel": vowel, "pitch": pitch} | lengths
