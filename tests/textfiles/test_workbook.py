import datetime
import zipfile

import pytest
from openpyxl import Workbook

from tts_frontend import FrontendError, UserDictionary, UserWord
from tts_frontend.evaluation.references import read_references
from tts_frontend.textfiles import read_word_table
from tts_frontend.userdict.formats import read_words

SHEET = "xl/worksheets/sheet1.xml"
BRIDGE = ["橋", "ハシ"]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words.xlsx"


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def pairs(path):
    return [[row.word, row.reading] for row in read_word_table(path)]


def with_rows(path, rows, prologue=""):
    """A workbook whose sheet is written by hand, as Excel would write it."""
    workbook(S=[]).save(path)
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members[SHEET] = (
        f'{prologue}<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        f'<dimension ref="A1"/><sheetData>{rows}</sheetData></worksheet>'
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return path


def test_a_sheet_with_a_title_a_margin_and_numbers(path, cli, tmp_path):
    rows = [[None, "用語集"], [], [None, "No", "単語", "読み", "アクセント", "登録日"]]
    rows += [[None, 1, "橋", "はし", 2.0, datetime.date(2024, 4, 1)], [None, 2, 109, "まるきゅー"]]
    workbook(空=[], 語=rows).save(path)
    done = cli("dict", "import", path, "--user-dict", tmp_path / "words.db")
    assert "sheet '語', row 1: left out as a title" in done.stderr
    stored = UserDictionary(tmp_path / "words.db").words()
    assert stored == [UserWord("109", "マルキュー"), UserWord("橋", "ハシ", 2)]


def test_a_workbook_serves_every_command(path, cli):
    workbook(S=[["id", "text", "reading"], [1, "東海林", "ショージ"]]).save(path)
    assert list(read_references(path)) == [("1", "東海林", "ショージ", "", None)]
    assert cli("similar", "しょーじ", "--in", path).stdout == "東海林\t0.00\n"


def test_every_shown_sheet_with_readings_is_read_and_the_others_are_named(path, caplog):
    book = workbook(
        説明=[["使い方"]], 地名=[BRIDGE], 旧=[["雪", "ユキ"]], 天気=[["読み", "語"], ["アメ", "雨"]]
    )
    book["旧"].sheet_state = "hidden"
    book.save(path)
    assert pairs(path) == [BRIDGE, ["雨", "アメ"]]
    assert "the sheet '説明', which has no readings" in caplog.text
    assert "the hidden sheet '旧'" in caplog.text


@pytest.mark.parametrize(
    ("value", "shown_as", "text"),
    [
        (7, "000", "007"),
        (1, "0%", "100%"),
        (1000, "#,##0", "1,000"),
        (2, "0.0", "2.0"),
        (0.1 + 0.2, "General", "0.3"),
        (True, "General", "TRUE"),
    ],
)
def test_a_number_is_the_text_that_its_cell_shows(path, value, shown_as, text):
    book = workbook(S=[[value, "ア"]])
    book["S"]["A1"].number_format = shown_as
    book.save(path)
    assert pairs(path) == [[text, "ア"]]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ([datetime.date(2024, 1, 2), "ニブンノイチ"], "A2 has become a date"),
        (["雨", "=PHONETIC(A2)"], "B2 is a formula with no saved result"),
        (["#NAME?", "エー"], "A2 holds the error #NAME"),
    ],
)
def test_a_cell_that_has_lost_what_was_typed_is_a_bad_row(path, row, cause):
    workbook(S=[BRIDGE, row]).save(path)
    with pytest.raises(FrontendError, match=f"sheet 'S', row 2: cell {cause}"):
        pairs(path)
    assert read_words(path, skip_bad_rows=True).words == [UserWord(*BRIDGE)]


def test_phonetic_runs_are_not_text_and_a_formula_gives_its_result(path):
    word = '<r><t>東海</t></r><r><t>林</t></r><rPh sb="0" eb="3"><t>トウカイリン</t></rPh>'
    with_rows(
        path,
        f'<row r="3"><c r="A3" t="inlineStr"><is>{word}</is></c>'
        '<c r="B3" t="str"><f>PHONETIC(A3)</f><v>ショウジ</v></c></row>'
        '<row r="4"><c r="B4" t="str"><f>PHONETIC(A4)</f><v></v></c></row>',
    )
    assert pairs(path) == [["東海林", "ショウジ"]]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_bytes(path.read_bytes()[:-200]), "damaged"),
        (lambda path: with_rows(path, "<row>"), "damaged"),
        (lambda path: with_rows(path, "", '<!DOCTYPE a [<!ENTITY b "c">]>'), "damaged"),
        (lambda path: with_rows(path, " " * 20_000_000), "unpacks to 20 MB"),
        (lambda path: with_rows(path, '<row r="99999999999"/>'), "more rows than Excel allows"),
        (lambda path: workbook(S=[]).save(path), "is empty"),
    ],
)
def test_a_workbook_that_cannot_be_read_is_named(path, spoil, cause):
    workbook(S=[BRIDGE]).save(path)
    spoil(path)
    with pytest.raises(FrontendError, match=f"words.xlsx.*{cause}"):
        read_words(path)
