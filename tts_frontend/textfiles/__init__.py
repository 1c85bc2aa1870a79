"""The one place that decodes users' files."""

from tts_frontend.textfiles.documents import load_yaml
from tts_frontend.textfiles.lines import file_name, read_lines, read_text
from tts_frontend.textfiles.rows import Row, read_rows, split_rows

__all__ = ["Row", "file_name", "load_yaml", "read_lines", "read_rows", "read_text", "split_rows"]
