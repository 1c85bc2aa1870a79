"""Which runs of consonants a word can have, in English and in the names that it borrows."""

import re

CONSONANT = "[b-df-hj-np-tv-xz]"

_ONSET = r"(?:s?ch|[bcfgkp]|[pstw]h|s[ckpt]|sph)?[lr]?|[dt][rw]?|s?[lmnw]|[hjqvxz]|s"
_BORROWED_ONSET = r"sch[lmnw]|[gkp]n|[bdgkr]h|[gk]w|ps|t[sz]|d[jz]|zh|sq|wr|v[lr]|mc.*"
_CODA = r"[lrmnw]{0,2}(?:[cgpstr]h|t?ch|ck|[cfps]t|s[ckmp]|gh?t|g[mn]|[dt]z|(.)\1?)?(?:th|t)?s?"

opens_a_word = re.compile(f"{_ONSET}|{_BORROWED_ONSET}").fullmatch
closes_a_word = re.compile(_CODA).fullmatch

_PLAIN_WORD = re.compile(
    f"(?:{_ONSET})[aiueo]{{1,2}}(?:[lrmn]?(?:{_ONSET})(?<![aiueo])[aiueo]{{1,2}}){{0,4}}"
    f"(?:[lrmn]?({CONSONANT})\\1?s?)?"
)
_SHORTEST_ACRONYM = 4


def is_easily_said(capitals: str) -> bool:
    """Whether initials invite being said as a word, as FEMA does and OECD does not."""
    return len(capitals) >= _SHORTEST_ACRONYM and bool(_PLAIN_WORD.fullmatch(capitals.lower()))
