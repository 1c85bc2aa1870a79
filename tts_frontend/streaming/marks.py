"""Which marks end a sentence or a clause."""

import re

STOPS = "。｡！？!?．.\n"
COMMAS = "、､，,"

_EXCLAMATIONS = re.compile("[！？!?‼⁉]{1,16}")
_FACTORIAL_BASE = re.compile(r"(?:[0-9０-９)]|(?<![A-Za-z])[nkmr])\Z")
_AFTER_FACTORIAL = "=＝×÷/*+<>≒は"
_URL = re.compile(r"(?:://|www\.|：／／)[^\s、。「」]*\Z")
_NUMERALS = "〇一二三四五六七八九十"
_ABBREVIATION = re.compile(
    r"(?<![A-Za-z0-9])(?:[A-Za-z]|\d{1,3}|Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Ltd|Co|Corp"
    r"|(?i:no|vol|ver|vs|etc|fig|feat|pp))\Z"
)


class NeedMoreText(Exception):
    """The answer depends on text that has not arrived."""


class MayGoOn(NeedMoreText):
    """A sentence has ended, but more of its marks may come, as the ？ of ！？ does."""


def sentence_end(text: str, index: int, patient: bool) -> int | None:
    """The end of the sentence that starts `text`, if the mark at `index` ends it.

    Unless `patient`, marks that have not arrived are not waited for.
    """
    mark = text[index]
    if mark in "。｡\n":
        return index + 1
    if mark in ".．":
        return index + 1 if _full_stop_ends(text, index) else None
    run = _EXCLAMATIONS.match(text, index)
    assert run is not None
    end = run.end()
    if _URL.search(text, 0, index):
        if not _exclamation_in_url_ends(text, index):
            return None
    elif mark in "!?" and text[index - 1].isascii():
        following = char_at(text, end)
        # Yahoo!ニュース is one name.
        if not (following.isspace() or (run[0] != "!" and not following.isascii())):
            return None
    if end == len(text):
        if patient:
            raise MayGoOn
        return end
    return None if run[0] in ("!", "！") and _is_factorial(text, index) else end


def ends_clause(text: str, index: int) -> bool:
    """Whether the comma at `index` parts clauses, and not the digits of 1,000 or of 2、3日."""
    before = text[index - 1]
    if before.isdecimal() or before in _NUMERALS:
        following = char_at(text, index + 1)
        if following.isdecimal() or following in _NUMERALS:
            return False
    return text[index] != "," or not before.isascii() or char_at(text, index + 1).isspace()


def ends_after_quotation(text: str, end: int) -> bool:
    """「行く。」彼は… is two sentences; 「行く。」と言った。 and 「Go！」ボタン are one."""
    last = text[end - 2]
    if last not in "。｡！？!?":
        return False
    following = char_at(text, end)
    if following in "「『":
        return True
    return last in "。｡" and following.isalnum() and not _continues_quotation(following)


def is_latin_or_digit(char: str) -> bool:
    return char.isalnum() and (char < "\u0250" or "０" <= char <= "ｚ")


def _is_factorial(text: str, index: int) -> bool:
    if not _FACTORIAL_BASE.search(text, max(index - 2, 0), index):
        return False
    following = char_at(text, index + 1)
    return (char_at(text, index + 2) if following == " " else following) in _AFTER_FACTORIAL


def _continues_quotation(char: str) -> bool:
    return "ぁ" <= char <= "ゖ" or char in "等的"


def _exclamation_in_url_ends(text: str, index: int) -> bool:
    if text[index] in "！？" and "：／／" not in text[:index]:
        return True
    return char_at(text, index + 1).isspace()


def _full_stop_ends(text: str, index: int) -> bool:
    before = text[index - 1]
    if before in ".．" or before in _NUMERALS:
        return False
    if is_latin_or_digit(before) or before.isascii():
        if _ABBREVIATION.search(text, max(index - 4, 0), index):
            return False
        return char_at(text, index + 1).isspace()
    if text[index] == "．":
        return True
    following = char_at(text, index + 1)
    # 資料.pdf, and an ellipsis of three dots.
    return following != "." and not is_latin_or_digit(following) and not _URL.search(text, 0, index)


def char_at(text: str, index: int) -> str:
    if index >= len(text):
        raise NeedMoreText
    return text[index]
