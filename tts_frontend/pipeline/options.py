"""How one call wants its text read."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from os import PathLike, fspath

from tts_frontend.errors import FrontendError
from tts_frontend.rewrite import DEFAULT_SETS, Rewriter, load_rules
from tts_frontend.userdict import WordMatcher

URL_MODES = ("read", "skip")
MARKUP_KINDS = ("plain", "ssml", "ruby")

RuleSources = str | PathLike[str] | Sequence[str | PathLike[str]]


@dataclass(frozen=True, slots=True)
class Options:
    """`rewriter` None means the default rule sets. An earlier matcher's words win."""

    rewriter: Rewriter | None = None
    markup: str = "plain"
    urls: str = "read"
    matchers: tuple[WordMatcher, ...] = ()

    def __post_init__(self) -> None:
        check_choice("markup", self.markup, MARKUP_KINDS)
        check_choice("urls", self.urls, URL_MODES)


def check_choice(name: str, value: str, allowed: Iterable[str]) -> None:
    if value not in allowed:
        raise FrontendError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")


@cache
def default_rewriter() -> Rewriter:
    return load_rules(DEFAULT_SETS)


def rewriter_for(rules: RuleSources | None) -> Rewriter | None:
    if rules is None:
        return None
    sources = [rules] if isinstance(rules, str | PathLike) else rules
    return load_rules(tuple(fspath(source) for source in sources))
