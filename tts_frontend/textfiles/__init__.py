"""The one place that decodes users' files."""

from tts_frontend.textfiles.corpus_rows import data_rows, read_rows
from tts_frontend.textfiles.documents import load_yaml
from tts_frontend.textfiles.lines import file_name, read_lines, read_text
from tts_frontend.textfiles.omissions import Place
from tts_frontend.textfiles.rows import Row, split_rows
from tts_frontend.textfiles.table_file import TableFile, open_table
from tts_frontend.textfiles.word_table import WordRow, read_word_table, word_rows

__all__ = [
    "Place",
    "Row",
    "TableFile",
    "WordRow",
    "data_rows",
    "file_name",
    "load_yaml",
    "open_table",
    "read_lines",
    "read_rows",
    "read_text",
    "read_word_table",
    "split_rows",
    "word_rows",
]
