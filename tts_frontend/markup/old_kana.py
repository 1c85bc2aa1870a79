"""What a ruby in the spelling of before 1946 may stand for."""

import re
from itertools import product

_W_ROW = str.maketrans("はひふへほ", "わいうえお")
_O_ROW = dict(
    zip("あかがさざただなはばぱまやらわゃ", "おこごそぞとどのほぼぽもよろおょ", strict=True)
)
_I_ROW = dict(zip("けげせぜてでねへべぺめれ", "きぎしじちじにひびぴみり", strict=True))
_SMALL = str.maketrans("やゆよつ", "ゃゅょっ")
# Old print has no small kana.
_CONTRACTED = re.compile("(?<=[きぎしじちぢにひびぴみり])[やゆよ]")
_DOUBLED = re.compile("(?<=.)(?:つ(?=[か-とぱ-ぽ])|く(?=[かきくけこ]))")
_LABIAL = re.compile("(?:く|(ぐ))[わゎ]")
_LONG = re.compile("(.)う")


def modern_spellings(hiragana: str) -> list[str]:
    """けふ may be けう or きょう. The fewest changes come first."""
    spellings = []
    for choices in sorted(product((False, True), repeat=len(_CHANGES)), key=sum):
        spelling = hiragana
        for change, is_made in zip(_CHANGES, choices, strict=True):
            spelling = change(spelling) if is_made else spelling
        spellings.append(spelling)
    return list(dict.fromkeys(spellings))[1:]


def _weakened(kana: str) -> str:
    return kana[0] + kana[1:].translate(_W_ROW)


def _contracted(kana: str) -> str:
    kana = _LABIAL.sub(lambda found: "が" if found[1] else "か", kana)
    return _CONTRACTED.sub(lambda found: found[0].translate(_SMALL), kana)


def _doubled(kana: str) -> str:
    return _DOUBLED.sub("っ", kana)


def _lengthened(kana: str) -> str:
    return _LONG.sub(lambda found: _before_u(found[1]) + "う", kana)


def _before_u(kana: str) -> str:
    if kana in _I_ROW:
        return _I_ROW[kana] + "ょ"
    if kana in _I_ROW.values() or kana == "ぢ":
        return kana + "ゅ"
    return {"え": "よ", "ゑ": "よ", "い": "ゆ"}.get(kana) or _O_ROW.get(kana, kana)


_CHANGES = (_weakened, _contracted, _doubled, _lengthened)
