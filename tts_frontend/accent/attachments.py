"""The grammar of endings and particles, from `rules/accent/attachments.tsv`."""

import re
from functools import cache
from typing import Final

from tts_frontend.accent.links import FLATTEN, KEEP, Action, Effect, Host, Link, Links
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table

_COLUMNS: Final = ((Host.NOUN, Host.OTHER), (Host.VERB,), (Host.ADJECTIVE,), (Host.PARTICLE,))
_NAMED: Final = {"-": KEEP, "seal": Effect(Action.SEAL), "flat": FLATTEN}
_PLACE: Final = re.compile("-?[0-9]")


@cache
def listed_links() -> dict[str, Links]:
    """By `spelling/lemma`, or by that after `spelling>` for a pair with a rule of its own."""
    rows = load_table(RULES_DIR / "accent" / "attachments.tsv", 5, parse_attachments)
    return {word: links for row in rows for word, links in row.items()}


@cache
def pair_links() -> dict[str, dict[str, Links]]:
    """By the second word of a pair, and then by the spelling of the first."""
    pairs: dict[str, dict[str, Links]] = {}
    for key, links in listed_links().items():
        first, is_pair, second = key.partition(">")
        if is_pair:
            pairs.setdefault(second, {})[first] = links
    return pairs


def parse_attachments(words: str, *cells: str) -> dict[str, Links]:
    links = {
        host: _link(cell)
        for hosts, cell in zip(_COLUMNS, cells, strict=True)
        for host in hosts
        if cell not in ("", "*")
    }
    keys: list[str] = []
    for word in words.split():
        spellings, _, lemma = word.partition("/")
        keys += [f"{one}/{lemma or one.removeprefix('-')}" for one in spellings.split(",")]
    return dict.fromkeys(keys, links)


def _link(cell: str) -> Link:
    on_flat, _, on_accented = cell.removesuffix("!").partition("/")
    return Link(_effects(on_flat), _effects(on_accented or "-"), True, cell.endswith("!"))


def _effects(codes: str) -> list[Effect]:
    return [_NAMED.get(code) or _at(code) for code in codes.split("|")]


def _at(code: str) -> Effect:
    if not _PLACE.fullmatch(code):
        raise ValueError(f"'{code}' is not a place such as 0 or 1, nor -, flat or seal")
    return Effect(Action.AT, int(code))
