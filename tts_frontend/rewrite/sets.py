"""Finds rule sets by name or path, and keeps the loaded ones."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.resources import RULES_DIR
from tts_frontend.rewrite.rewriter import Rewriter
from tts_frontend.rewrite.rule import RuleSet
from tts_frontend.rewrite.rulefile import read_rule_file

SHIPPED_SETS = ("csj", "read", "casual", "spoken")
DEFAULT_SETS = ("read",)
LEXICON_SETS = ("spoken", "read", "casual")
#: The published rules, as they were published.
STUDY_SET = "csj"
NO_RULES = "none"

#: A file with its time and size, so that an edited file is read again.
_Version = tuple[Path, int, int]

_SHIPPED: dict[str, _Version] = {name: (RULES_DIR / f"{name}.yaml", 0, 0) for name in SHIPPED_SETS}


def load_rules(sources: Sequence[str]) -> Rewriter:
    """Combine shipped sets and rule files, earlier ones first. The name "none" adds nothing."""
    names = [sources] if isinstance(sources, str) else map(str, sources)
    versions = (_SHIPPED.get(name) or _locate(name) for name in names if name != NO_RULES)
    return _combined(tuple(dict.fromkeys(versions)))


def _locate(source: str) -> _Version:
    try:
        path = Path(source).absolute()
        status = path.stat()
    except (OSError, ValueError):
        status = None
    if status is None or path.is_dir():
        raise FrontendError(
            f"no rule set {source!r}: give {', '.join(SHIPPED_SETS)}, {NO_RULES} or a rule file"
        )
    return path, status.st_mtime_ns, status.st_size


@lru_cache(maxsize=32)
def _combined(versions: tuple[_Version, ...]) -> Rewriter:
    return Rewriter([_rule_set(version) for version in versions])


@lru_cache(maxsize=32)
def _rule_set(version: _Version) -> RuleSet:
    return read_rule_file(version[0])
