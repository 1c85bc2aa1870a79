"""YAML files, with errors that name the line."""

from functools import cache
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles.lines import FilePath, file_name, read_text


def load_yaml(path: FilePath) -> Any:
    """Plain data; None for an empty file."""
    import yaml

    text = read_text(path)
    try:
        return yaml.load(text, Loader=_loader())
    except yaml.MarkedYAMLError as error:
        where = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise FrontendError(f"{file_name(path)}{where}: not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        cause = str(error).partition("\n")[0]
        raise FrontendError(f"{file_name(path)}: not valid YAML: {cause}") from None


@cache
def _loader() -> Any:
    """The safe loader, in C where there is one. YAML's own lets a repeated key hide the first."""
    import yaml

    class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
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
