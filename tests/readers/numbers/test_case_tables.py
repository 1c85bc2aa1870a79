"""The tables of text and reading for numbers, symbols and Unicode, through the whole front end."""

import re
from pathlib import Path

import pytest

from tts_frontend.evaluation.metrics import compare, expand
from tts_frontend.pipeline import Options, read_pieces
from tts_frontend.rewrite import load_rules

CASES = Path(__file__).parents[2] / "cases"
TABLES = ("numerals", "counters", "dates", "units", "symbols", "unicode")
ESCAPE = re.compile(r"\\(u.{4}|U.{8}|x..|[nrt\\])")


def rows(table):
    """A line with no tab is a heading. Invisible characters are written as Python escapes."""
    for line in (CASES / f"{table}.tsv").read_text(encoding="utf-8").split("\n"):
        if "\t" in line:
            text, reading = line.split("\t")[-2:]
            yield (
                ESCAPE.sub(lambda found: found[0].encode().decode("unicode_escape"), text),
                reading,
            )


@pytest.mark.parametrize("table", TABLES)
def test_readings(frontend, table):
    said = [(text, frontend.kana(text, rules=()), reading) for text, reading in rows(table)]
    assert said
    assert [row for row in said if row[1] not in expand(row[2])] == []


@pytest.mark.parametrize("table", TABLES)
def test_parts_join_to_the_best_reading(table):
    options = Options(rewriter=load_rules(()))
    pieces = [piece for text, _ in rows(table) for piece in read_pieces(text, options)]
    numbers = [piece for piece in pieces if piece.source == "number" and piece.parts]
    assert numbers
    for piece in numbers:
        assert "".join(part.kana for part in piece.parts) == piece.candidates[0].kana


def test_sentences_of_every_kind_stay_above_the_floor(frontend):
    cases = list(rows("number_sentences"))
    right = sum(compare(frontend.kana(text), reading).distance == 0 for text, reading in cases)
    print(f"{right} of {len(cases)} right")
    assert right >= 0.95 * len(cases) > 0
