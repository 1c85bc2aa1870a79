"""The rule sets that a caller may name. No name from the network is ever taken as a path."""

from collections.abc import Mapping
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.rewrite import SHIPPED_SETS, load_rules
from tts_frontend.rewrite.sets import NO_RULES
from tts_frontend.server.refusal import check_limit
from tts_frontend.v1 import frontend_pb2 as pb
from tts_frontend.wire import limits


class RuleNames:
    """The shipped sets, and the operator's files under the names given to them."""

    def __init__(self, files: Mapping[str, Path]) -> None:
        self._sources = {name: name for name in (*SHIPPED_SETS, NO_RULES)}
        for name, path in files.items():
            if name in self._sources:
                raise FrontendError(f"rules: the name {name} belongs to a shipped set")
            self._sources[name] = str(path.absolute())
            load_rules([self._sources[name]])

    def resolve(self, options: pb.ReadOptions | pb.LexiconOptions) -> tuple[str, ...] | None:
        """What the library takes as `rules`."""
        if not options.HasField("rules"):
            return None
        names = options.rules.names
        check_limit("rule sets", len(names), limits.RULE_SETS)
        for name in names:
            if name not in self._sources:
                known = ", ".join(self._sources)
                raise FrontendError(f"the daemon has no rule set {name!r}; it has {known}")
        return tuple(self._sources[name] for name in names)
