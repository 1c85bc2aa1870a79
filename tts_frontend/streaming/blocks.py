"""Stretches that run over many sentences and may be left unspoken, such as a model's reasoning."""

import re
from collections.abc import Collection, Iterator
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from tts_frontend.choices import Conventions


class Kind(StrEnum):
    """The last three are named as the option `skip` names them."""

    REASONING = "reasoning"
    #: Scripts, styles and comments.
    HIDDEN = "hidden"
    #: The legend and the colophon of an Aozora Bunko file.
    APPARATUS = "apparatus"
    CODE = "code"
    TABLES = "tables"
    SPOILERS = "spoilers"


class Block(NamedTuple):
    """`closer` is the text that ends it, in any case."""

    kind: Kind
    closer: str
    #: Whether it lasts to the end of the text when nothing closes it.
    is_sure: bool

    def find_closer(self, text: str, start: int) -> re.Match[str] | None:
        return _pattern_of(self.closer).search(text, start)


FIRST_CHARACTERS = "<>[◁`~|【《底翻［"
LONGEST_CLOSER = 32

_REASONING_TAGS = (
    "think", "thinking", "thought", "thoughts", "reasoning", "reflection", "scratchpad",
    "analysis", "inner_monologue", "internal_monologue", "seed:think", "tool_call", "思考",
)  # fmt: skip
_TAGS = dict.fromkeys(_REASONING_TAGS, Kind.REASONING) | {
    "script": Kind.HIDDEN, "style": Kind.HIDDEN, "pre": Kind.CODE, "table": Kind.TABLES,
    "details": Kind.SPOILERS,
}  # fmt: skip
_FIXED = {
    "[think]": (Kind.REASONING, "[/think]"),
    "◁think▷": (Kind.REASONING, "◁/think▷"),
    "<|begin_of_thought|>": (Kind.REASONING, "<|end_of_thought|>"),
    "<|channel|>analysis": (Kind.REASONING, "<|end|>"),
    "<|channel>thought": (Kind.REASONING, "<channel|>"),
    "<!--": (Kind.HIDDEN, "-->"),
}
_OPENER = re.compile(
    rf"""
      (?<!`) (?: < (?P<tag> {"|".join(_TAGS)} ) (?: [ ] [^<>\n]{{0,300}}+ (?<!/) )? >
               | (?P<fixed> {"|".join(map(re.escape, _FIXED))} ) )
    | (?P<fence> (?<!`) `{{3,8}}+ (?!`) | ^ ~{{3,8}}+ (?= [a-z0-9]{{0,16}} \r?\n ) )
    | (?P<spoiler> (?<![A-Za-z0-9)|]) \|\| (?![\s|]) )
    | (?P<quoted_spoiler> (?<![!-~]) >! (?![\s!]) )
    | ^ (?P<legend> [【《] テキスト中に現れる記号について [】》] )
    | ^ (?P<colophon> (?:翻訳の)? 底本 [：:] | ［＃本文終わり］ )
    """,
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)
_BLOCKS = {
    "spoiler": Block(Kind.SPOILERS, "||", False),
    "quoted_spoiler": Block(Kind.SPOILERS, "!<", False),
    "legend": Block(Kind.APPARATUS, "-" * 10, True),
    "colophon": Block(Kind.APPARATUS, "ボランティアの皆さんです。", True),
}
# A text about a tag names it, as in <think>タグ. Reasoning may start with a particle's kana.
_MENTION = re.compile("タグ|ブロック|要素|という|とは")
_PARTICLE = re.compile("[はがをにのとでやも]")
_SENTENCE_START = re.compile(r"(?:\A|[\n。！？!?.>\ufeff])[ \t\u3000]{0,8}\Z")


def block_at(text: str, index: int) -> tuple[Block, int] | None:
    """The block that opens at the index, and the end of its opener."""
    opener = _OPENER.match(text, index)
    block = _block_of(opener) if opener else None
    return (block, opener.end()) if opener and block else None


def find_blocks(
    text: str, kinds: Collection[str], start: int = 0
) -> Iterator[tuple[int, int, Block | None]]:
    """The span of each block of those kinds, with the block itself if it is still open."""
    never_closed: set[str] = set()
    while opener := _OPENER.search(text, start):
        start, block = opener.end(), _block_of(opener)
        if block is None or block.kind not in kinds:
            continue
        closer = None if block.closer in never_closed else block.find_closer(text, start)
        if closer:
            start = closer.end()
            yield opener.start(), start, None
        elif block.is_sure:
            yield opener.start(), len(text), block
            return
        else:
            never_closed.add(block.closer)


def unspoken_kinds(conventions: Conventions) -> set[str]:
    markup, skip, _ = conventions
    if markup == "html":
        # A page's parser knows its elements better.
        return {Kind.REASONING}
    kinds = {Kind.REASONING, Kind.HIDDEN, *skip}
    return kinds | {Kind.APPARATUS} if markup == "ruby" else kinds


def _block_of(opener: re.Match[str]) -> Block | None:
    text, (start, end) = opener.string, opener.span()
    if opener["fence"]:
        return Block(Kind.CODE, opener["fence"], opener["fence"][0] == "`")
    if opener.lastgroup in _BLOCKS:
        return _BLOCKS[opener.lastgroup]
    # Ignoring case also lets in letters such as ſ, which no table here has.
    name = (opener["tag"] or opener["fixed"]).lower()
    kind, closer = _FIXED.get(name) or (_TAGS.get(name), f"</{name}>")
    if kind is None or _MENTION.match(text, end):
        return None
    starts_sentence = _SENTENCE_START.search(text, max(start - 9, 0), start) is not None
    if kind != Kind.REASONING and not opener["fixed"] and _PARTICLE.match(text, end):
        return None
    return Block(kind, closer, starts_sentence)


@lru_cache(maxsize=64)
def _pattern_of(closer: str) -> re.Pattern[str]:
    return re.compile(re.escape(closer), re.IGNORECASE)
