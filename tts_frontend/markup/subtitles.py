"""SRT and WebVTT: the text of each cue, without its number, times and styles."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from webvtt.vtt import WebVTTCommentBlock, WebVTTCueBlock

from tts_frontend.markup.marked import LINE, Edit

_HEADER = re.compile(r"WEBVTT\b|(?:REGION|STYLE)\Z")
# Positions of SubStation Alpha, and WebVTT's voices, classes, languages and karaoke times.
_STYLE = re.compile(
    r"\{\\[^{}\n]{1,200}+\}|</?(?:v|c|lang)(?:[. ][^<>\n]{0,200}+)?>|<[0-9][0-9:.]{4,12}+>"
    r"|<[biu]\.[^<>\n]{0,200}+>|(?P<wrap>\\[Nn])"
)
_NEW_SPEAKER = re.compile(r"\s*+(?:<[a-z]>)?(?:[-‐－–—(（]|<v[ .])")
_LONGEST_TIMING = 200


def is_timing(line: str) -> bool:
    """An SRT cue is a WebVTT cue with commas in its times."""
    return "-->" in line and WebVTTCueBlock.is_valid([line[:_LONGEST_TIMING].replace(",", ".")])


def cue_starts(lines: Sequence[str]) -> list[int]:
    """The line at which each cue starts: its number or name, or else its times."""
    return [index - _has_name(lines, index) for index, line in enumerate(lines) if is_timing(line)]


def cue_edits(text: str) -> Iterator[Edit]:
    """The lines of a cue are joined, and a line end stands between cues."""
    lines = text.split("\n")
    starts = [0, *accumulate(len(line) + 1 for line in lines)]
    done, last = 0, None
    for index in _spoken_lines(lines):
        line = lines[index]
        start = starts[index] + len(line) - len(line.lstrip())
        if done < start:
            is_wrapped = last == index - 1 and not _NEW_SPEAKER.match(line)
            gap = _wrap(lines[index - 1], line) if is_wrapped else "" if last is None else LINE
            yield Edit(done, start, gap)
        done, last = starts[index] + len(line.rstrip()), index
        for style in _STYLE.finditer(text, start, done):
            yield Edit(*style.span(), " " * bool(style["wrap"]))
    if done < len(text):
        yield Edit(done, len(text))


def _wrap(before: str, after: str) -> str:
    sides = re.sub("<[^<>]*+>", "", before).rstrip()[-1:] + after.lstrip()[:1]
    return " " if sides.isascii() else ""


def _spoken_lines(lines: list[str]) -> Iterator[int]:
    """Whatever is neither a cue's head nor a note is spoken, so that a damaged cue is not lost."""
    cues = set(cue_starts(lines))
    after_blank = (index + 1 for index, line in enumerate(lines) if not line.strip())
    for first, end in pairwise(sorted({0, *cues, *after_blank, len(lines)})):
        block = [line.lstrip("\ufeff").rstrip() for line in lines[first:end]]
        if first in cues:
            first += 1 if is_timing(block[0]) else 2
        elif _is_unspoken(block):
            continue
        yield from (index for index in range(first, end) if lines[index].strip())


def _is_unspoken(block: list[str]) -> bool:
    is_note = WebVTTCommentBlock.is_valid(block) and block[0][4:5] in ("", " ", "\t")
    return is_note or _HEADER.match(block[0]) is not None


def _has_name(lines: Sequence[str], timing: int) -> bool:
    """Files leave out the blank line before a cue's number, but a name needs it."""
    name = lines[timing - 1].strip().lstrip("\ufeff") if timing else ""
    if not name or is_timing(name):
        return False
    return name.isdecimal() or timing == 1 or not lines[timing - 2].strip()
