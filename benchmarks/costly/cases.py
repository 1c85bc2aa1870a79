"""What to try: a route, a text and options. The first cases are listed, and the rest are bred."""

from collections.abc import Callable, Iterator
from random import Random
from typing import Any, NamedTuple

from costly.texts import FILLERS, MARKED_MOTIFS, PLAIN_MOTIFS, mutated_motif
from tts_frontend.choices import FORMAT_NAMES, MARKUP_KINDS, SKIPPABLE
from tts_frontend.rewrite import SHIPPED_SETS
from tts_frontend.userdict.word import LONGEST_READING, LONGEST_SPELLING
from tts_frontend.wire import limits

#: The length at which Reads are compared with prose.
COMPARED = 10_000
#: The longest text that a worker tries on its event loop.
SHORT = 299

_MOST_LONG_WORDS = limits.REQUEST_WORD_CHARACTERS // (LONGEST_SPELLING + LONGEST_READING)


class Case(NamedTuple):
    route: str = "Read"
    motif: str = "{prose}"
    length: int = COMPARED
    markup: str = "plain"
    words: str = "none"
    accent: bool = True
    formats: tuple[str, ...] = ()
    rules: tuple[str, ...] | None = None
    n_best: int = 3
    skip: tuple[str, ...] = ()
    emoji: str = "skip"
    urls: str = "read"
    #: Picks among a route's ways to send the text, such as the size of a search's entries.
    shape: int = 0

    def __str__(self) -> str:
        fields = self._asdict().items()
        unusual = [f"{k}={v!r}" for k, v in fields if k != "route" and v != self._field_defaults[k]]
        return " ".join([self.route, *unusual])


def _read_as(kana: str) -> Callable[[str, Random], list[tuple[str, str]]]:
    return lambda text, _: [(char, kana) for char in dict.fromkeys(text[:200]) if char.isalpha()]


def _overlapping(text: str, _: Random) -> list[tuple[str, str]]:
    spans = [(start, size) for start in range(2) for size in range(2, LONGEST_SPELLING + 1)]
    return [(text[start : start + size], "ア") for start, size in spans]


def _from_text(text: str, rng: Random) -> list[tuple[str, str]]:
    starts = rng.choices(range(len(text)), k=limits.REQUEST_WORDS)
    return [(text[at : at + rng.randint(1, 4)], FILLERS["kana"](rng).lstrip("っ")) for at in starts]


def _long(_: str, rng: Random, count: int = limits.REQUEST_WORDS) -> list[tuple[str, str]]:
    """Readings in hiragana, which have to be matched with the words of their spellings."""
    kanji = [chr(code) for code in range(0x4E00, 0x5E00)]
    return [
        ("".join(rng.choices(kanji, k=LONGEST_SPELLING)), "こう" * (LONGEST_READING // 2))
        for _ in range(count)
    ]


WORDS: dict[str, Callable[[str, Random], list[tuple[str, str]]]] = {
    "none": lambda text, rng: [],
    "each letter as 1 kana": _read_as("カ"),
    "each letter as 5 kana": _read_as("カキクケコ"),
    "each letter as 400 kana": _read_as("カキクケコ" * (LONGEST_READING // 5)),
    "overlapping": _overlapping,
    "from the text": _from_text,
    "long": _long,
    "long when normalised": lambda text, _: [(f"{n}" + "\ufdfa" * 190, "ア") for n in range(250)],
    "long, as many as fit": lambda text, rng: _long(text, rng, _MOST_LONG_WORDS),
}

_CHOICES: dict[str, list[Any]] = {
    "markup": list(MARKUP_KINDS),
    "words": list(WORDS),
    "formats": [(), *((name,) for name in FORMAT_NAMES), ("hinted", "ssml"), tuple(FORMAT_NAMES)],
    "rules": [None, (), *((name,) for name in SHIPPED_SETS), SHIPPED_SETS],
    "n_best": [1, limits.N_BEST],
    "skip": [(), tuple(SKIPPABLE)],
    "emoji": ["skip", "read"],
    "urls": ["read", "skip"],
    "accent": [True, False],
}
KNOWN_TO_BE_COSTLY = [
    Case(motif="猫、", length=15_000, words="each letter as 400 kana", formats=("labels",)),
    Case(motif="{word} "),
    Case(motif="{base64}"),
    Case(motif="{word} ", length=SHORT),
    Case("FindSimilar", "{word} "),
    Case(motif="雨", length=1, words="long"),
    Case(motif="あい", words="overlapping"),
    Case(motif="一", rules=SHIPPED_SETS),
    Case(motif="{hard}", formats=("hinted", "ssml")),
    Case(motif="{numeral}{hard}", formats=("hinted", "ssml"), rules=SHIPPED_SETS),
    Case(motif="{kanji}", formats=tuple(FORMAT_NAMES), rules=SHIPPED_SETS),
    Case(motif="{short}{digit}", rules=SHIPPED_SETS),
]


def first_cases(routes: dict[str, int]) -> Iterator[Case]:
    """Every route in each of its shapes, every option and every motif."""
    yield from KNOWN_TO_BE_COSTLY
    for route, shapes in routes.items():
        yield from (Case(route, shape=shape) for shape in range(shapes))
    for name, values in _CHOICES.items():
        yield from (Case()._replace(**{name: value}) for value in values)
    for markup, motifs in MARKED_MOTIFS.items():
        yield from (Case(motif=motif, markup=markup) for motif in motifs)
    yield from (Case(motif=motif, emoji="read") for motif in PLAIN_MOTIFS)


def mutated(case: Case, routes: dict[str, int], rng: Random) -> Case:
    change = rng.choices(["motif", "option", "route", "length"], [3, 5, 2, 1])[0]
    if change == "motif":
        return case._replace(motif=mutated_motif(case.motif, rng))
    if change == "route":
        route = rng.choice(list(routes))
        return case._replace(route=route, shape=rng.randrange(routes[route]))
    if change == "length":
        return case._replace(length=rng.choice([SHORT, COMPARED, limits.TEXT_CHARACTERS]))
    name = rng.choice([*_CHOICES, "formats", "words", "rules"])
    return case._replace(**{name: rng.choice(_CHOICES[name])})
