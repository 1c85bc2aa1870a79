import csv
import io

import openpyxl
import pytest

from tts_frontend import Frontend, UserDictionary, UserWord

SCRIPT = '猫がいる。\n=1+1、"鰰鱪"が来た。\n\n@한글と鰰鱪\x07\n'
COLUMNS = ["word", "reading", "accent", "read as"]


@pytest.fixture
def script(tmp_path):
    (tmp_path / "script.txt").write_text(SCRIPT, encoding="utf-8")
    return tmp_path / "script.txt"


def rows_of(done):
    assert done.returncode == 0, done.stderr
    return {row["word"]: row for row in csv.DictReader(io.StringIO(done.stdout), delimiter="\t")}


def edit(sheet, changes):
    """As a spreadsheet would: a reading and an accent for some words."""
    if sheet.suffix == ".xlsx":
        book = openpyxl.load_workbook(sheet)
        for word, reading, accent, *_ in book.active.rows:
            if word.value in changes:
                reading.value, accent.value = changes[word.value]
        return book.save(sheet)
    encoding, delimiter = ("utf-8-sig", ",") if sheet.suffix == ".csv" else ("utf-16", "\t")
    rows = list(csv.reader(io.StringIO(sheet.read_text(encoding)), delimiter=delimiter))
    assert rows[0][:4] == COLUMNS
    with sheet.open("w", encoding=encoding, newline="") as file:
        edited = [[row[0], *changes.get(row[0], row[1:3]), *row[3:]] for row in rows]
        return csv.writer(file, delimiter=delimiter).writerows(edited)


def test_the_sheet(cli, script):
    rows = rows_of(cli("review", script))
    name, foreign = rows["鰰鱪"], rows["한글"]
    assert "猫" not in rows and next(iter(rows)) == "鰰鱪"
    assert (name["count"], name["line"], name["accent"]) == ("2", "2", "")
    assert name["reading"] == name["read as"] and name["candidates"].startswith(name["reading"])
    assert name["context"] == '\'=1+1、"【鰰鱪】"が来た。'
    assert (foreign["reading"], foreign["read as"], foreign["note"]) == ("", "", "not read")
    assert foreign["context"] == "'@【한글】と鰰鱪"


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
def test_only_the_rows_that_were_changed_are_imported(cli, script, tmp_path, suffix):
    sheet, words = tmp_path / f"sheet{suffix}", tmp_path / "words.db"
    assert cli("review", script, "--output", sheet).stdout == ""
    assert cli("dict", "import", sheet, "--user-dict", words).returncode == 0
    assert UserDictionary(words).words() == []

    edit(sheet, {"鰰鱪": ("さかな", 0)})
    assert cli("dict", "import", sheet, "--user-dict", words).returncode == 0
    assert UserDictionary(words).words() == [UserWord("鰰鱪", "サカナ", 0)]
    assert Frontend(words, preload=False).kana(SCRIPT).count("サカナ") == 2
    left = rows_of(cli("review", script, "--user-dict", words))
    assert "鰰鱪" not in left and "한글" in left


def test_a_workbook_holds_no_formula(cli, script, tmp_path):
    cli("review", script, "-o", tmp_path / "sheet.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "sheet.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert any(str(cell.value).startswith("=1+1") for cell in cells)


@pytest.mark.parametrize(
    ("flags", "text", "line"),
    [
        (["--markup", "html"], "<html><script>魑鱪</script>\n<p>雨&amp;鰰<b>鱪</b></p>", "2"),
        (["--markup", "ssml"], '<speak><sub alias="あ">魑鱪</sub>\n\n雨&amp;鰰鱪</speak>', "3"),
        (["--markup", "ruby"], "魑鱪《あ》\n雨&鰰鱪［＃注］", "2"),
        (["--markup", "subtitles"], "1\n00:00:01,000 --> 00:00:02,000\n雨&<i>鰰鱪</i>\n", "3"),
        (["--skip", "code"], "```\n魑鱪\n```\n雨&鰰鱪", "4"),
    ],
)
def test_markup_is_in_no_word_and_no_context(cli, tmp_path, flags, text, line):
    (tmp_path / "script").write_text(text, encoding="euc_jis_2004")
    rows = rows_of(cli("review", tmp_path / "script", "--encoding", "euc_jis_2004", *flags))
    assert "魑鱪" not in rows
    assert rows["鰰鱪"]["line"] == line
    assert "雨&【鰰鱪】" in rows["鰰鱪"]["context"] and "<" not in rows["鰰鱪"]["context"]


def test_a_script_with_no_doubts_gives_the_header_alone(cli):
    done = cli("review", "-", input="猫がいる。\n")
    assert (done.stdout.count("\n"), done.stdout.split("\t")[:4]) == (1, COLUMNS)


def test_a_mistake_is_one_line_and_harms_no_file(cli, tmp_path):
    script = tmp_path / "script.csv"
    script.write_text("雨\n｜雨《》", encoding="utf-8")
    for arguments, cause in [
        ([tmp_path / "missing.txt"], "missing.txt"),
        ([script, "-o", tmp_path / "sheet.pdf"], ".xlsx"),
        ([script, "-o", tmp_path / "none" / "sheet.csv"], "no such folder"),
        ([script, "-o", script], "the script itself"),
        ([script, "--markup", "ruby", "-o", tmp_path / "sheet.csv"], "line 2"),
        ([script, "--user-dict", tmp_path / "missing.db"], "missing.db"),
    ]:
        done = cli("review", *arguments)
        assert (done.returncode, done.stderr.count("\n"), cause in done.stderr) == (2, 1, True)
    assert list(tmp_path.iterdir()) == [script]


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
def test_words_that_look_like_numbers_come_back_as_they_were(cli, tmp_path, suffix):
    sheet, words = tmp_path / f"sheet{suffix}", tmp_path / "words.db"
    spellings = ["007", "1-2", "1/2", "1e5"]
    cli("review", "-", "-o", sheet, input="\n".join(spellings))
    guard = "" if suffix == ".xlsx" else "'"
    edit(sheet, {guard + spelling: ("ぬ", "") for spelling in spellings})
    assert cli("dict", "import", sheet, "--user-dict", words).returncode == 0
    assert UserDictionary(words).words() == [UserWord(spelling, "ヌ") for spelling in spellings]


def test_the_threshold_sets_the_sheets_length(cli, script):
    least, usual = (
        rows_of(cli("review", script, "--threshold", "1")),
        rows_of(cli("review", script)),
    )
    most = rows_of(cli("review", script, "--threshold", "0.001"))
    assert "한글" in least and set(least) <= set(usual) < set(most)
    assert cli("review", script, "--threshold", "nan").returncode == 2


def test_a_row_is_stored_as_it_stands_once_its_read_as_is_cleared(cli, tmp_path):
    sheet, words = tmp_path / "sheet.xlsx", tmp_path / "words.db"
    cli("review", "-", "-o", sheet, input="鰰鱪")
    book = openpyxl.load_workbook(sheet)
    book.active["D2"] = None
    book.save(sheet)
    cli("dict", "import", sheet, "--user-dict", words)
    assert UserDictionary(words).words() == [UserWord("鰰鱪", book.active["B2"].value)]
