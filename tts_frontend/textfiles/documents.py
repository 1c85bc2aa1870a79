"""Users' YAML files, in any encoding."""

from typing import Any

from tts_frontend.textfiles.lines import FilePath, file_name, read_text
from tts_frontend.yaml_tables import parse_yaml


def load_yaml(path: FilePath) -> Any:
    """Plain data; None for an empty file."""
    return parse_yaml(read_text(path), file_name(path))
