"""YAML files, with errors that name the line."""

from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles.lines import FilePath, file_name, read_text


def load_yaml(path: FilePath) -> Any:
    """Plain data; None for an empty file."""
    import yaml

    text = read_text(path)
    try:
        return yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.MarkedYAMLError as error:
        where = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise FrontendError(f"{file_name(path)}{where}: not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        cause = str(error).partition("\n")[0]
        raise FrontendError(f"{file_name(path)}: not valid YAML: {cause}") from None
