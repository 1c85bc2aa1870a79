"""JMdict, JMnedict and KANJIDIC2, as the database that jamdict-data packages."""

import sqlite3
from contextlib import closing
from typing import Any


def query_jamdict(query: str) -> list[tuple[Any, ...]]:
    from jamdict_data import JAMDICT_DB_PATH  # of the train extra, which not every caller needs

    with closing(sqlite3.connect(f"file:{JAMDICT_DB_PATH}?mode=ro", uri=True)) as database:
        return database.execute(query).fetchall()
