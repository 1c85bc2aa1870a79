"""The numbers that full-context labels give to parts of speech and inflections."""

from typing import NamedTuple

from tts_frontend.integrations.pyopenjtalk.types import NJDFeature

_NO_CODE = "xx"
# By the first two levels of the part of speech, or else by the first.
_PARTS_OF_SPEECH = {
    "形容詞": "01", "名詞": "02", "名詞,サ変接続": "03", "名詞,代名詞": "04", "名詞,数": "05",
    "副詞": "06", "連体詞": "07", "接続詞": "08", "感動詞": "09", "フィラー": "09", "助動詞": "10",
    "助詞,副助詞": "11", "助詞,接続助詞": "12", "助詞,格助詞": "13", "助詞,終助詞": "14",
    "名詞,接尾": "15", "動詞,接尾": "15", "形容詞,接尾": "15", "接頭詞": "16", "動詞,非自立": "17",
    "名詞,固有名詞": "18", "名詞,形容動詞語幹": "19", "動詞": "20", "名詞,非自立": "22",
    "助詞": "23", "助詞,係助詞": "24",
}  # fmt: skip
# By how the name begins.
_TYPES = {
    "1": ("五段",),
    "3": ("一段",),
    "4": ("サ変",),
    "5": ("カ変",),
    "6": ("ラ変", "上二", "下二", "四段", "文語", "不変化型"),
    "7": ("形容詞", "特殊"),
}
_FORMS = {
    "0": ("未然",),
    "1": ("連用",),
    "2": ("基本形", "文語基本形", "現代基本形", "音便基本形"),
    "3": ("体言接続",),
    "4": ("仮定",),
    "5": ("命令",),
    "6": ("ガル接続",),
}


class Codes(NamedTuple):
    pos: str = _NO_CODE
    ctype: str = _NO_CODE
    cform: str = _NO_CODE


def codes_of(word: NJDFeature) -> Codes:
    broad = _PARTS_OF_SPEECH.get(word["pos"], _NO_CODE)
    pos = _PARTS_OF_SPEECH.get(f"{word['pos']},{word['pos_group1']}", broad)
    return Codes(pos, _code(word["ctype"], _TYPES), _code(word["cform"], _FORMS))


def _code(name: str, table: dict[str, tuple[str, ...]]) -> str:
    return next((code for code, starts in table.items() if name.startswith(starts)), _NO_CODE)
