"""What `skip` leaves out inside a line. `streaming.blocks` finds what runs over many."""

import re
from collections.abc import Callable, Iterator

from tts_frontend.markup.marked import Edit
from tts_frontend.markup.tags import parts_words
from tts_frontend.streaming.enclosures import enclosure_end
from tts_frontend.tagging.tagger import tag, tag_after

_ROW = re.compile(r"(?<![^\n\u2028]) {0,8}\|[^|\n]*+\|[^\n]*+")
_CODE_SPAN = re.compile(r"(?<!`)`([^`\n]{1,200}+)`(?!`)")
# One name is a word of its sentence, as in "`print`を使う".
_NAME = re.compile(r"[\w.+#-]+")
_ASIDE_START = re.compile(r"[\[［(（*＊]")
_LETTERS = re.compile(r"[^\W\d_]{2}|[笑泣汗涙怒照]")
_GESTURES = (
    "笑",
    "泣",
    "汗",
    "涙",
    "怒",
    "照",
    "拍手",
    "ため息",
    "溜息",
    "沈黙",
    "小声",
    "笑顔",
    "音楽",
)
_MANNER = ("て", "で", "ながら", "つつ", "に", "と")
_EDGE = re.compile(r"[\s。！？!?…♪「」]")


def _gap(text: str, start: int, end: int) -> Edit:
    return Edit(start, end, " " * parts_words(text, start, end))


def _code(text: str) -> Iterator[Edit]:
    spans = _CODE_SPAN.finditer(text)
    return (_gap(text, *span.span()) for span in spans if not _NAME.fullmatch(span[1]))


def _tables(text: str) -> Iterator[Edit]:
    return (Edit(*row.span()) for row in _ROW.finditer(text))


def _asides(text: str) -> Iterator[Edit]:
    done = 0
    for opener in _ASIDE_START.finditer(text):
        start = opener.start()
        # The splitter keeps the same stretch whole, so a stream leaves out the same words.
        end = enclosure_end(text, start, final=True) if start >= done else None
        if end and _is_aside(text, start, end, follows_aside=start == done):
            yield _gap(text, start, end)
            done = end
        elif end and opener[0] in "*＊":
            done = end


def _is_aside(text: str, start: int, end: int, follows_aside: bool) -> bool:
    inside, before, after = text[start + 1 : end - 1], text[start - 1 : start], text[end : end + 8]
    if not _LETTERS.search(inside) or (text[start] == "[" and after.startswith("(")):
        return False
    if before.isascii() and before.isalnum() and inside.isascii() and text[start] != "*":
        return False  # items[key], f(name)
    if text[start] == "[" and inside.isascii() and inside.islower():
        return True
    if _is_direction(inside):
        return True
    if after.strip() and tag_after("x", after)[0].pos1 in ("助詞", "助動詞"):
        return False  # [保存]を押す, *重要*です
    stands_apart = follows_aside or _EDGE.match(before) is not None
    return stands_apart or text[start] in "[［" or (text[start] == "*" and inside.isascii())


def _is_direction(inside: str) -> bool:
    """Whether it tells what the speaker does: 微笑む, 笑顔で, ため息."""
    inside = inside.rstrip("。.!！… ")
    if not inside or inside.endswith(_GESTURES):
        return True
    last = tag(inside)[-1]
    return last.pos1 == "動詞" or last.surface in _MANNER or last.surface == "た"


FINDERS: dict[str, Callable[[str], Iterator[Edit]]] = {
    "code": _code,
    "tables": _tables,
    "asides": _asides,
}
