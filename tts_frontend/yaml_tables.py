"""Parsing YAML, and opening the YAML tables of `rules/`, with errors that name the place."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.resources import RULES_DIR, read_table_text

# Older releases of PyYAML recurse in C until the process crashes.
_DEEPEST = 100


@contextmanager
def open_table(name: str) -> Iterator[Any]:
    """The data of `rules/NAME.yaml`. A fault met while the block digests it names the file."""
    path = RULES_DIR / f"{name}.yaml"
    data = parse_yaml(read_table_text(path), str(path))
    try:
        yield data
    except KeyError as error:
        raise FrontendError(f"{path}: {error} is missing or unknown") from None
    except (AttributeError, TypeError, ValueError, re.error) as error:
        raise FrontendError(f"{path}: {error}") from None


def parse_yaml(text: str, file_name: str) -> Any:
    """Plain data; None for an empty text."""
    import yaml  # slow to import, and a client never needs it

    try:
        return yaml.load(text, Loader=_loader())
    except yaml.MarkedYAMLError as error:
        where = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise FrontendError(f"{file_name}{where}: not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        cause = str(error).partition("\n")[0]
        raise FrontendError(f"{file_name}: not valid YAML: {cause}") from None


@cache
def _loader() -> Any:
    """The safe loader, in C where there is one. YAML's own lets a repeated key hide the first."""
    import yaml

    class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
        depth = 0

        def descend_resolver(self, node: Any, index: Any) -> None:
            self.depth += 1
            if self.depth > _DEEPEST:
                raise ValueError(f"it nests more than {_DEEPEST} deep")

        def ascend_resolver(self) -> None:
            self.depth -= 1

        def construct_mapping(self, node: Any, deep: bool = False) -> Any:
            seen = set()
            for key, _ in node.value if isinstance(node, yaml.MappingNode) else ():
                if isinstance(key, yaml.ScalarNode) and not key.tag.endswith(":merge"):
                    if key.value in seen:
                        problem = f"{key.value!r} is given twice"
                        raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                    seen.add(key.value)
            return super().construct_mapping(node, deep)

    return Loader
