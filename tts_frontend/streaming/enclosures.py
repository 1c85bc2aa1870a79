"""How far a quotation, a tag or a table's row reaches. No sentence ends inside one."""

import re

from tts_frontend.streaming.marks import NeedMoreText, char_at, is_latin_or_digit

LONGEST_QUOTATION = 120
LONGEST_TAG = 2000

CLOSERS = dict(zip('「『（(【《〈［[〔“｢"', '」』）)】》〉］]〕”｣"', strict=True))
FIRST_CHARACTERS = "".join(CLOSERS) + "<*＊`|"

# Either width closes a round bracket, since people mix them.
_ONE_WIDTH = str.maketrans("（）", "()")
_FACE_BEFORE = re.compile(r"[:;：][-'^]?\Z")
# A round bracket is often left open, so it holds sentences back only as far as these reach.
_ROUND_REACH = {
    "(": re.compile(r"[^。！？\n]*+(?:[。！？]++[^。！？\n]*+)?+[。！？\n]"),
    "（": re.compile(r"(?:[^。！？\n]*+[。！？]++){2}.|[^\n]*+\n", re.DOTALL),
}
_TAG_START = re.compile(
    r"""<(?:[/@#:|]?[!&]?(?:(?![<>"'])[ -~]|(?<==)"[^"\n]*+"?|(?<==)'[^'\n]*+'?)*+)"""
)
_TAG_NAME = re.compile("[A-Za-z/@#:|!]")
# Text such as "a<b. Next" is no tag, which shows at a stop or a comma before any attribute.
_PROSE_AFTER_SIGN = re.compile("<[^=]*?[.!?,] ")
# A novel's ruby starts with a bar too.
_ROW_START = re.compile(r"\|(?: [^|\n]*+|[^|\n。《(（]*+)")


def enclosure_end(text: str, index: int, final: bool) -> int | None:
    """The end of what opens at `index`; None if it is long or is never closed."""
    char = text[index]
    try:
        if char == "<":
            return _tag_end(text, index)
        if char == "|":
            return _row_end(text, index, final)
        if char in "*＊`":
            return _twin_end(text, index)
        return _quotation_end(text, index)
    except NeedMoreText:
        if final:
            return None
        raise


def _quotation_end(text: str, index: int) -> int | None:
    before = text[max(index - 2, 0) : index]
    if text[index] == '"' and is_latin_or_digit(before[-1:]):
        return None
    if text[index] in _ROUND_REACH and _FACE_BEFORE.search(before):
        return None
    stretch = text[index : index + LONGEST_QUOTATION]
    reach = _ROUND_REACH[stretch[0]].match(stretch) if stretch[0] in _ROUND_REACH else None
    stretch = (reach[0] if reach else stretch).translate(_ONE_WIDTH)
    paragraph, blank_line, _ = stretch.replace("\n\r", "\n\n").partition("\n\n")
    opener, closer = stretch[0], CLOSERS[stretch[0]]
    close = paragraph.find(closer, 1)
    closed = 1
    while close > 0 and opener != closer and paragraph.count(opener, 0, close) > closed:
        close = paragraph.find(closer, close + 1)
        closed += 1
    if close > 0:
        return index + close + 1
    if reach or blank_line or len(stretch) == LONGEST_QUOTATION:
        return None
    raise NeedMoreText


def _tag_end(text: str, index: int) -> int | None:
    if not _TAG_NAME.match(char_at(text, index + 1)):
        return None
    start = _TAG_START.match(text, index, index + LONGEST_TAG)
    assert start is not None
    if len(start[0]) == LONGEST_TAG or _PROSE_AFTER_SIGN.match(start[0]):
        return None
    return start.end() + 1 if char_at(text, start.end()) == ">" else None


def _row_end(text: str, index: int, final: bool) -> int | None:
    if text[:index].rpartition("\n")[2].strip(" "):
        return None
    limit = index + LONGEST_TAG
    cell = _ROW_START.match(text, index, index + LONGEST_QUOTATION)
    assert cell is not None
    if len(cell[0]) == 1 and char_at(text, index + 1) == "|":
        return None
    if char_at(text, cell.end()) != "|":
        return None
    if (end := text.find("\n", index, limit)) >= 0:
        return end
    if len(text) >= limit:
        return None
    if final:
        return len(text)
    raise NeedMoreText


def _twin_end(text: str, index: int) -> int | None:
    """*微笑む。* or `a. b`. A bullet, a product and a footnote's star open nothing."""
    mark, before, after = text[index], text[index - 1 : index], char_at(text, index + 1)
    if mark in (before, after) or not after.isalpha() or is_latin_or_digit(before):
        return None
    stretch = text[index : index + LONGEST_QUOTATION]
    reach = _ROUND_REACH["（"].match(stretch)
    close = (reach[0] if reach else stretch).find(mark, 1)
    if close > 0:
        return index + close + 1
    if reach or len(stretch) == LONGEST_QUOTATION:
        return None
    raise NeedMoreText
