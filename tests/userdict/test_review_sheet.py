"""The sheet of `review`, corrected and saved again as a spreadsheet does it."""

import csv
import io

import pytest
from openpyxl import Workbook

from tts_frontend import FrontendError, UserWord
from tts_frontend.userdict.formats import parse_words, read_words

HEADER = ["word", "reading", "accent", "read as", "count", "expected errors", "context"]
LEFT_ALONE = [
    ["市場", "シジョー", "", "シジョー", 3, 0.4, '朝，いち，"【市場】", 晴れ'],
    ["𩸽", "", "", "", 1, 1.0, "【𩸽】を焼く"],
    ["1月2日", "イチタイニ", "", "イチタイニ", 1, 0.1, "【1-2】で負けた"],
]
CORRECTED = [
    ["放出", "はなてん", "", "ホーシュツ", 2, 0.5, "【放出】駅"],
    ["箸", "ハシ", 0, "ハシ", 1, 0.2, "【箸】"],
    ["'=A", "イコールエー", "", "エー", 1, 0.2, "【=A】"],
    ["草", "(silent)", "", "クサ", 1, 0.2, "それは【草】"],
]
WORDS = [
    UserWord("放出", "ハナテン"),
    UserWord("箸", "ハシ", 0),
    UserWord("=A", "イコールエー"),
    UserWord("草", "", silent=True),
]


def as_text(rows, separator=","):
    output = io.StringIO()
    csv.writer(output, delimiter=separator).writerows([HEADER, *rows])
    return output.getvalue()


def save(rows, path, separator, encoding):
    if encoding != "xlsx":
        path.write_bytes(as_text(rows, separator).encode(encoding, "replace"))
        return
    book = Workbook()
    for row in [HEADER, *rows]:
        book.active.append(row)
    book.save(path)


@pytest.mark.parametrize(("rows", "words"), [(LEFT_ALONE, []), (LEFT_ALONE + CORRECTED, WORDS)])
@pytest.mark.parametrize(
    ("separator", "encoding"),
    [(",", "cp932"), (",", "utf-8-sig"), (";", "utf-8"), ("\t", "utf-16"), ("", "xlsx")],
)
def test_only_the_corrected_rows_are_imported(tmp_path, separator, encoding, rows, words):
    save(rows, tmp_path / "sheet", separator, encoding)
    imported = read_words(tmp_path / "sheet")
    assert imported.words == words
    assert [note.split(": ")[1] for note in imported.notes] == [
        "left alone 3 rows that were not corrected"
    ]


@pytest.mark.parametrize(
    ("saved", "marked", "spelling"),
    [
        ("'007", "007", "007"),
        ("''tis", "'tis", "'tis"),
        ("7", "007", "007"),
        ("1月2日", "1-2", "1-2"),
        ("4-Mar", "3/4", "3/4"),
        ("1.00E+05", "1E5", "1E5"),
        ("1-2", "1-", "1-2"),
        ("映画007", "007", "映画007"),
        ("a?b", "a?b", "a?b"),
    ],
)
def test_a_word_that_became_a_number_is_restored_and_an_edited_one_kept(saved, marked, spelling):
    text = as_text([[saved, "ヨミ", "", "ア", 1, 0.1, f"あの【{marked}】だ"]])
    assert parse_words(text, "f").words == [UserWord(spelling, "ヨミ")]


@pytest.mark.parametrize(
    ("word", "reading", "cause"),
    [("橋", "", "has no reading"), ("??", "ホッケ", "has lost a"), ("森?外", "モリ", "has lost a")],
)
def test_a_correction_that_cannot_be_taken_is_named(word, reading, cause):
    with pytest.raises(FrontendError, match=f"line 2: .* {cause}"):
        parse_words(as_text([[word, reading, "", "ハシ", 1, 0.1, f"【{word}】"]]), "f")


def test_a_row_whose_read_as_was_cleared_is_taken_as_it_stands():
    text = as_text([["市場", "シジョー", "", "", 1, 0.1, "【市場】"]])
    assert parse_words(text, "f").words == [UserWord("市場", "シジョー")]
