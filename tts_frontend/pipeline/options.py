"""How one call wants its text read."""

from collections.abc import Iterable, Sequence
from functools import cache
from os import PathLike, fspath
from typing import Final

from tts_frontend.errors import FrontendError
from tts_frontend.rewrite import DEFAULT_SETS, Rewriter, load_rules
from tts_frontend.userdict import WordMatcher

URL_MODES = ("read", "skip")
MARKUP_KINDS = ("plain", "ssml", "ruby")

RuleSources = str | PathLike[str] | Sequence[str | PathLike[str]]


class Options:
    """`rewriter` None means the default rule sets. An earlier matcher's words win."""

    def __init__(
        self,
        rewriter: Rewriter | None = None,
        markup: str = "plain",
        urls: str = "read",
        matchers: tuple[WordMatcher, ...] = (),
    ) -> None:
        self.rewriter: Final = rewriter
        self.markup: Final = markup
        self.urls: Final = urls
        self.matchers: Final = matchers


def check_choice(name: str, value: str, allowed: Iterable[str]) -> None:
    if value not in allowed:
        raise FrontendError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")


@cache
def default_rewriter() -> Rewriter:
    return load_rules(DEFAULT_SETS)


def rewriter_for(rules: RuleSources) -> Rewriter:
    sources = [rules] if isinstance(rules, str | PathLike) else rules
    return load_rules(tuple(fspath(source) for source in sources))
