"""Which marks end a sentence, and how far a quotation reaches."""

import re

LONGEST_QUOTATION = 120

CLOSERS = dict(zip('「『（(【《〈［[〔“｢"', '」』）)】》〉］]〕”｣"', strict=True))
MARK = re.compile(f"[。｡！？!?．.\n{re.escape(''.join(CLOSERS))}]")

# Either width closes a round bracket, since people mix them.
_ONE_WIDTH = str.maketrans("（）", "()")
_SPEAKABLE = re.compile(r"\w")
_URL = re.compile(r"(?:://|www\.|：／／)[^\s、。「」]*\Z")
_NUMERALS = "〇一二三四五六七八九十"
_ABBREVIATION = re.compile(
    r"(?<![A-Za-z0-9])(?:[A-Za-z]|\d{1,3}|Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Ltd|Co|Corp"
    r"|(?i:no|vol|ver|vs|etc|fig|feat|pp))\Z"
)


class NeedMoreText(Exception):
    """The answer depends on text that has not arrived."""


def ends_sentence(text: str, index: int) -> bool:
    """Whether the sentence that starts `text` ends with the mark at `index`."""
    if not _SPEAKABLE.search(text, 0, index):
        # What is left of the last sentence's ！？ or blank lines goes with the next one.
        return False
    mark = text[index]
    if mark in "。｡\n":
        return True
    if mark in ".．":
        return _full_stop_ends(text, index)
    if _URL.search(text, 0, index):
        return _exclamation_in_url_ends(text, index)
    if mark in "！？" or not text[index - 1].isascii():
        return True
    following = _char_at(text, index + 1)
    # Yahoo!ニュース is one name.
    return following.isspace() or (mark == "?" and not following.isascii())


def quotation_end(text: str, index: int, final: bool) -> int | None:
    """The end of the short quotation that opens at `index`; None if it is long or never closed."""
    if text[index] == '"' and is_latin_or_digit(text[index - 1 : index]):
        return None
    stretch = text[index : index + LONGEST_QUOTATION].translate(_ONE_WIDTH)
    paragraph, blank_line, _ = stretch.replace("\n\r", "\n\n").partition("\n\n")
    opener, closer = stretch[0], CLOSERS[stretch[0]]
    close = paragraph.find(closer, 1)
    closed = 1
    while close > 0 and opener != closer and paragraph.count(opener, 0, close) > closed:
        close = paragraph.find(closer, close + 1)
        closed += 1
    if close > 0:
        return index + close + 1
    if final or blank_line or len(stretch) == LONGEST_QUOTATION:
        return None
    raise NeedMoreText


def ends_after_quotation(text: str, end: int) -> bool:
    """「行く。」彼は… is two sentences; 「行く。」と言った。 and 「Go！」ボタン are one."""
    last = text[end - 2]
    if last not in "。｡！？!?":
        return False
    following = _char_at(text, end)
    if following in "「『":
        return True
    return last in "。｡" and following.isalnum() and not _continues_quotation(following)


def is_latin_or_digit(char: str) -> bool:
    return char.isalnum() and (char < "\u0250" or "０" <= char <= "ｚ")


def _continues_quotation(char: str) -> bool:
    return "ぁ" <= char <= "ゖ" or char in "等的"


def _exclamation_in_url_ends(text: str, index: int) -> bool:
    if text[index] in "！？" and "：／／" not in text[:index]:
        return True
    return _char_at(text, index + 1).isspace()


def _full_stop_ends(text: str, index: int) -> bool:
    before = text[index - 1]
    if before in ".．" or before in _NUMERALS:
        return False
    if is_latin_or_digit(before) or before.isascii():
        if _ABBREVIATION.search(text, max(index - 4, 0), index):
            return False
        return _char_at(text, index + 1).isspace()
    if text[index] == "．":
        return True
    following = _char_at(text, index + 1)
    # 資料.pdf, and an ellipsis of three dots.
    return following != "." and not is_latin_or_digit(following) and not _URL.search(text, 0, index)


def _char_at(text: str, index: int) -> str:
    if index >= len(text):
        raise NeedMoreText
    return text[index]
