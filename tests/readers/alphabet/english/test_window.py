import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.readers.alphabet.english.segments import segment
from tts_frontend.readers.alphabet.english.window import WINDOW_PATH, load_window_table, read_window


@pytest.mark.parametrize(
    "groups",
    [
        "car-ne-y", "ca-ro-le", "par-ker", "char-lie", "s-par-k", "chi-l-d", "a-f-ri-ca",
        "ea-s-to-n", "view", "care", "ka-re-n", "joh-n", "wri-te", "mc-quee-n",
    ],
)  # fmt: skip
def test_segmentation(groups):
    assert "-".join(group.letters for group in segment(groups.replace("-", ""))) == groups


@pytest.mark.parametrize(
    ("word", "row"), [("make", "a_e"), ("like", "i_e"), ("times", "i_e"), ("camera", "a")]
)
def test_a_silent_e_picks_the_vowel_before_it(word, row):
    assert segment(word)[0].row == row


@pytest.mark.parametrize(
    ("word", "kana"),
    [
        ("john", "ジョン"),
        ("write", "ライト"),
        ("mcQueen", "マックイーン"),
        ("McQueen", "マックイーン"),
        ("karen", "カレン"),
        ("nevada", "ネバダ"),
        ("cairo", "カイロ"),
        ("make", "メーク"),
        ("Africa", "アフリカ"),
        ("CIS", "シーアイエス"),
    ],
)
def test_readings(word, kana):
    assert read_window(word)[0].kana == kana


def edited_table(tmp_path, edit):
    rows = [line.split("\t") for line in WINDOW_PATH.read_text(encoding="utf-8").splitlines()]
    rows = [row for row in rows if len(row) > 1]
    edit(rows)
    path = tmp_path / "window.tsv"
    # As a spreadsheet saves it.
    path.write_bytes("".join("\t".join(row) + "\r\n" for row in rows).encode("utf-8-sig"))
    return path


def test_an_edited_cell_is_used(tmp_path):
    path = edited_table(tmp_path, lambda rows: rows[2].__setitem__(2, "ベー|バ:0.25"))
    assert [kana for kana, _ in load_window_table(path)["b", "a"]] == ["ベー", "バ"]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda rows: rows[2].__setitem__(2, "ba"), "window.tsv, line 3: column b"),
        (lambda rows: rows[0].pop(), "line 1: the header"),
        (lambda rows: rows.append(rows[2]), "'a' is unknown or repeated"),
        (lambda rows: rows.pop(2), "no row for a"),
    ],
)
def test_a_bad_table_is_refused_by_place(tmp_path, edit, message):
    with pytest.raises(FrontendError, match=message):
        load_window_table(edited_table(tmp_path, edit))
