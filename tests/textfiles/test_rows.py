import pytest

from tts_frontend import FrontendError
from tts_frontend.textfiles import read_rows

PAIRS = [["橋", "はし"], ["雨", "あめ"]]


@pytest.fixture
def rows(tmp_path):
    def read(text, **options):
        (tmp_path / "table").write_text(text, "utf-8")
        return list(read_rows(tmp_path / "table", **options))

    return read


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("橋\tはし\n\n \t\n雨\tあめ\t\t", PAIRS),
        ("橋, はし\n,\n雨,あめ,", PAIRS),
        ('sep=;\n"橋";"はし"\n雨;あめ', PAIRS),
        ("Word\tReading (kana)\tRemarks\n橋\tはし\n雨\tあめ", PAIRS),
        ("一覧\n\n単語,読み\n橋,はし\n雨,あめ", PAIRS),
        ("一覧,\n,\n橋,はし\n雨,あめ", PAIRS),
        ("# Exported: today\n# By: me\n橋,はし\n雨,あめ", PAIRS),
        ("読み,単語\nはし,橋\nあめ,雨", PAIRS),
        ("単語\n橋\n雨", [["橋"], ["雨"]]),
        ("単語", [["単語"]]),
        ("単語\tたんご\n雨\tあめ", [["単語", "たんご"], ["雨", "あめ"]]),
        ("word\tword\tワード", [["word", "word", "ワード"]]),
        ("橋\n雨\tあめ", [["橋"], ["雨", "あめ"]]),
        ("橋\n雪\n雨,あめ", [["橋"], ["雪"], ["雨", "あめ"]]),
        ("1,000円\n2,000円", [["1,000円"], ["2,000円"]]),
        ("橋\n雨\nYes, sir", [["橋"], ["雨"], ["Yes, sir"]]),
        ('"a,""b""",はし\n"c\nd",あめ', [['a,"b"', "はし"], ["c\nd", "あめ"]]),
        ('"雨\tあめ\n"a""b"\tはし', [['"雨', "あめ"], ['a"b', "はし"]]),
        ('"a\tb"\tはし', [["a\tb", "はし"]]),
        ("", []),
    ],
)
def test_a_table_gives_its_data_rows(rows, text, cells):
    assert [row.cells for row in rows(text)] == cells


def test_rows_keep_their_lines(rows):
    assert [row.line for row in rows('単語,読み\n\n"a\nb",あ\n雨,あめ')] == [3, 5]


def test_a_lone_cell_that_is_left_out_is_named(rows, caplog):
    assert [row.cells for row in rows("一覧\n橋\tはし\n雨\tあめ", least_cells=2)] == PAIRS
    assert "line 1: left out as a title" in caplog.text


def test_an_unclosed_quote_is_named(rows):
    with pytest.raises(FrontendError, match="line 2: a quoted cell"):
        rows('橋,はし\n"雨,あめ\n雪,ゆき')
