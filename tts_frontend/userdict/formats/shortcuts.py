"""Whether what is typed for a word in an input method cannot be how the word is said.

Names are read in any way at all (小鳥遊 is たかなし, 超電磁砲 れーるがん), so a reading passes
unless it is too short for its word, lacks the word's own kana, or is only a part of the usual one.
"""

import re
import unicodedata
from difflib import SequenceMatcher
from itertools import accumulate

from tts_frontend.kana import fold, is_katakana, split_moras, to_katakana
from tts_frontend.script import KANJI
from tts_frontend.tagging.tagger import tag
from tts_frontend.userdict.typed_readings import typed_reading

# A mail or web address, a telephone number or postcode, and a date.
_DATA = re.compile(r"\w@\w+\.|://|^www\.|\d{2}-\d{3}|\d{7}|\d{4}[/.-]\d")
_KANJI = re.compile(f"[{KANJI}]")
_KANA_RUN = re.compile("[ァ-ヴー]+")
# Those that are said just as they are written, whatever stands around them.
_UNSTEADY_KANA = re.compile("[ーッァィゥェォアイウエオヲヰヱハヘワヴ\u3099\u309a]")
_LETTERS_A_MORA = 3
#: As in 百舌鳥 and 七五三.
_MOST_KANJI_IN_TWO_MORAS = 3
_LEAST_SHARE_OF_KANA = 0.75
_LONGEST_ABBREVIATION = 0.6
#: A given name such as 優梨枝 often looks like a part of its kanji's usual reading.
_SHORTEST_ABBREVIATED = 4


def is_shortcut(key: str, spelling: str) -> bool:
    reading = typed_reading(key)
    text = to_katakana(unicodedata.normalize("NFKC", spelling))
    if reading is None or _DATA.search(text):
        return True
    if not any(map(str.isalnum, text)) or _is_face(text):
        return len(spelling) > 2 or (len(spelling) == 2 and spelling.isascii())
    said = [_sound(word.pron or to_katakana(word.surface)) for word in tag(spelling)]
    if _sound(reading) == "".join(said):
        return False
    moras = len(split_moras(reading))
    if moras < _least_moras(text) or _lacks_kana(reading, text):
        return True
    return len(spelling) >= _SHORTEST_ABBREVIATED and _is_part(reading, said)


def _is_face(text: str) -> bool:
    """(´ω`) and m(_ _)m hold letters, but more signs."""
    signs = sum(not char.isalnum() and not char.isspace() for char in text)
    return "(" in text and signs > sum(map(str.isalnum, text)) and not _KANJI.search(text)


def _sound(kana: str) -> str:
    return fold(kana) if is_katakana(kana) else "?" * len(kana)


def _least_moras(text: str) -> float:
    kanji = len(_KANJI.findall(text))
    kana = sum(len(split_moras(run.replace("ー", ""))) for run in _KANA_RUN.findall(text))
    letters = len(re.findall("[A-Za-z]", text))
    digits = len(re.findall("[1-9]", text))
    if kanji == _MOST_KANJI_IN_TWO_MORAS == len(text):
        return 2
    return kanji + kana * _LEAST_SHARE_OF_KANA + letters / _LETTERS_A_MORA + digits / 2


def _lacks_kana(reading: str, text: str) -> bool:
    written = _steady("".join(_KANA_RUN.findall(text)))
    matcher = SequenceMatcher(None, written, _steady(reading), autojunk=False)
    found = sum(block.size for block in matcher.get_matching_blocks())
    # One kana may be a joint that is not said as written, as in 霞ケ関.
    return len(written) > 1 and found < _LEAST_SHARE_OF_KANA * len(written)


def _steady(kana: str) -> str:
    return _UNSTEADY_KANA.sub("", unicodedata.normalize("NFD", kana))


def _is_part(reading: str, said: list[str]) -> bool:
    """やまだ for 山田太郎, and とうだい for 東京大学."""
    sound, whole = _sound(reading), "".join(said)
    if len(said) < 2:
        return False
    heads = list(accumulate(said))[:-1]
    rests = [whole[len(head) :] for head in heads]
    for head, rest in zip(heads, rests, strict=True):
        # What is left over must be more than a silent kanji or a sign.
        if sound in (head, rest) and len(whole.replace("?", "")) - len(sound) > 1:
            return True
    remaining = iter(whole)
    is_within = all(kana in remaining for kana in sound)
    return is_within and len(sound) <= _LONGEST_ABBREVIATION * len(whole.replace("?", ""))
