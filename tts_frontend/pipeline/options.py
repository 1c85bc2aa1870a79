"""How one call wants its text read."""

from collections.abc import Sequence
from os import PathLike, fspath
from typing import Final

from tts_frontend.choices import Conventions
from tts_frontend.pieces import Piece
from tts_frontend.rewrite import Rewriter, load_rules
from tts_frontend.userdict import WordMatcher

RuleSources = str | PathLike[str] | Sequence[str | PathLike[str]]

PLAIN: Final = Conventions()


class Options:
    """`rewriter` None means the default rule sets. An earlier matcher's words win.

    `fixed` pieces are placed in the text as it was sent, and win over all else.
    """

    def __init__(
        self,
        rewriter: Rewriter | None = None,
        conventions: Conventions = PLAIN,
        urls: str = "read",
        matchers: tuple[WordMatcher, ...] = (),
        fixed: Sequence[Piece] = (),
    ) -> None:
        self.rewriter: Final = rewriter
        self.conventions: Final = conventions
        self.urls: Final = urls
        self.matchers: Final = matchers
        self.fixed: Final = fixed


def rewriter_for(rules: RuleSources) -> Rewriter:
    sources = [rules] if isinstance(rules, str | PathLike) else rules
    return load_rules(tuple(fspath(source) for source in sources))
