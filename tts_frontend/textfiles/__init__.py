"""The one place that decodes users' files."""

from tts_frontend.textfiles.documents import load_yaml
from tts_frontend.textfiles.lines import file_name, read_lines, read_text
from tts_frontend.textfiles.rows import Row, data_rows, read_rows, split_rows

__all__ = [
    "Row",
    "data_rows",
    "file_name",
    "load_yaml",
    "read_lines",
    "read_rows",
    "read_text",
    "split_rows",
]
