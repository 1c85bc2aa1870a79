"""The tags in ordinary text: HTML's, Discord's and a language model's.

Angle brackets are also text, as in List<String>, a<b and <名前>, so a tag has to look like one.
"""

import re
from collections.abc import Iterator

from tts_frontend.markup.marked import LINE
from tts_frontend.markup.rubies import Annotations
from tts_frontend.markup.tags import LINES, PARAGRAPHS, STYLES, Tag, without_tags

_ELEMENTS = PARAGRAPHS | LINES | STYLES | {
    "a", "abbr", "area", "audio", "base", "bdi", "bdo", "blink", "canvas", "cite", "code", "col",
    "colgroup", "data", "datalist", "del", "dfn", "embed", "frame", "frameset", "head", "html",
    "iframe", "img", "input", "ins", "kbd", "label", "link", "map", "marquee", "math", "meta",
    "meter", "noscript", "object", "optgroup", "output", "param", "picture", "progress", "q",
    "samp", "script", "search", "select", "slot", "source", "strike", "style", "sup", "svg",
    "template", "time", "track", "tt", "var", "video",
    # What models wrap their answers in.
    "answer", "final", "response", "result", "speak",
}  # fmt: skip
_FLAGS = (
    "allowfullscreen|async|autofocus|autoplay|checked|controls|defer|disabled|download|hidden"
    "|loop|multiple|muted|nowrap|open|playsinline|readonly|required|reversed|selected"
    "|data-[a-z-]{1,40}"
)
_VALUE = r"""(?:"[^"<]{0,1900}+"|'[^'<]{0,1900}+'|[^\s"'<>]{1,1900}+)"""
_ATTRIBUTES = rf"(?:\s{{1,40}}+(?:[-:@.\w]{{1,40}}+ ?= ?{_VALUE}|(?:{_FLAGS})\b)){{0,40}}+"
_OTHERS = (
    r"!doctype [^<>]{1,200}+",
    r"\?xml [^<>]{1,200}+",
    # Discord: an emoji, a timestamp and a command. Slack's mentions are the same as its own.
    r"a?:\w{1,32}:[0-9]{6,20}",
    r"t:-?[0-9]{1,13}(?::[a-z])?",
    r"/[-\w ]{1,100}:[0-9]{6,20}",
    r"[@#][!&]?[A-Z0-9]{6,20}",
    # A model's special tokens.
    r"\|start\|>assistant<\|channel\|>final<\|message\||\|channel\|>final<\|message\|",
    r"[|｜][\w▁]{1,32}[|｜]",
)
_TAG = re.compile(
    r"(?P<code>(?<!`)`[^`\n]{1,200}+`(?!`))"
    rf"|<(?:{'|'.join(_OTHERS)})>"
    rf"|<(?P<slash>/?)(?P<name>[a-z][-:\w]{{0,40}}+)(?P<rest>{_ATTRIBUTES}\s{{0,40}}+/?)>",
    re.IGNORECASE,
)
_SENTENCE = re.compile(r"[^。！？\n]{0,200}+")
_PARTICLE = re.compile("[をがにのへ]|[はとでもや](?![ぁ-ゖ])|タグ")


def find_tags(text: str) -> Annotations:
    return without_tags(text, _tags(text)) if "<" in text else Annotations([], [])


def _tags(text: str) -> Iterator[Tag]:
    for found in _TAG.finditer(text):
        name = found["name"]
        if found["code"]:  # a tag in backticks is being talked about
            continue
        if name is None:
            yield Tag(*found.span())
        elif found["slash"] or _is_opening_tag(found):
            yield Tag(*found.span(), name.lower(), bool(found["slash"]))


def _is_opening_tag(found: re.Match[str]) -> bool:
    text, name, (start, end) = found.string, found["name"], found.span()
    if found["rest"].strip():
        return True
    before = text[start - 1 : start]
    is_type_argument = name[0].isupper() and before.isascii() and before.isalnum()
    is_cased = name.islower() or (name.isupper() and not (is_type_argument and len(name) == 1))
    if name.lower() in _ELEMENTS and is_cased:
        return True
    sentence = _SENTENCE.match(text, end)
    assert sentence is not None
    if f"</{name}>" in sentence[0]:
        return True
    # A placeholder is a noun, as in <file>を開く.
    opens_sentence = before in f"\n{LINE}。>" and bool(text[end : end + 1].strip(" "))
    return opens_sentence and name.isascii() and name.islower() and not _PARTICLE.match(text, end)
