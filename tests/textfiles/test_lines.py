import codecs
import io
import sys
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import FrontendError
from tts_frontend.progress import progress
from tts_frontend.textfiles import load_yaml, read_lines, read_text

ENCODINGS = [
    "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "euc_jp",
    "iso2022_jp",
]  # fmt: skip


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("files") / "input.txt"

    def write(data):
        path.write_bytes(data)
        return path

    return write


def as_standard_input(monkeypatch, blocks):
    """Blocks arrive one at a time, and asking for more than were sent is an error."""
    blocks = iter(blocks)
    buffer = SimpleNamespace(read1=lambda size: next(blocks))
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=buffer))


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "lines",
    [["今日は晴れ。", "", "Satoさん"], ["東京"], ["あ"], ["表示〜能力"], ["ラーメン"], ["a", "b"]],
    ids=lambda lines: lines[0],
)
def test_every_encoding_and_line_end_gives_the_same_lines(file, encoding, end, lines):
    data = "".join(line + end for line in lines).encode(encoding)
    assert [line.replace("～", "〜") for line in read_lines(file(data))] == lines


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("ｶﾞﾝﾀﾞﾑ", "cp932"), ("ﾆｯﾎﾟﾝﾊﾞｼ", "cp932"), ("青いｶﾞﾑ", "euc_jp"), ("髙﨑①㈱", "cp932")],
)
def test_rarer_characters(file, text, encoding):
    assert read_text(file(text.encode(encoding))) == f"{text}\n"


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_long_file_whose_japanese_comes_late(file, encoding):
    lines = ["ascii"] * 20_000 + ["日本語の行" * 9000, "終わり"]
    assert list(read_lines(file("\n".join(lines).encode(encoding)))) == lines


@pytest.mark.parametrize("line", ["a\0b", "\0", "あ\0い", "a\rb", "a\u2028b\x0c", "\x1b[0m", "é"])
def test_odd_characters_stay_in_their_line(file, line):
    assert list(read_lines(file(f"{line}\n".encode()))) == [line]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp932", "euc_jp"])
def test_standard_input_is_answered_without_waiting(monkeypatch, encoding):
    sent = ["\n", "a\n", "こんにちは\r\n", "東京\n"]
    encode = codecs.getincrementalencoder(encoding)().encode
    as_standard_input(monkeypatch, map(encode, sent))
    lines = read_lines("-")
    assert [next(lines) for _ in sent] == [line.strip() for line in sent]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_input_may_be_cut_anywhere(monkeypatch, encoding):
    data = "雨です\r\n雪".encode(encoding)
    as_standard_input(monkeypatch, [*(bytes([byte]) for byte in data), b""])
    assert list(read_lines("-")) == ["雨です", "雪"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("今日は晴れ\n明日は".encode() + b"\xff\n", "line 2: not valid UTF-8"),
        ("今日は晴れです\n".encode() * 9 + "雨だ\n".encode("cp932"), "line 10: not valid UTF-8"),
        ("今日は晴れ\n雨".encode("cp932")[:-1], "line 2: not valid CP932"),
        ("雨\n雪".encode("utf-16")[:-1], "line 2: not valid UTF-16"),
        ("cafés\n".encode("latin-1"), "line 1: .*save it as UTF-8"),
        (b"PK\x03\x04\0\0", "Excel workbook"),
    ],
)
def test_what_cannot_be_decoded_is_named(file, data, message):
    with pytest.raises(FrontendError, match=f"input.txt.*{message}"):
        read_text(file(data))


def test_bytes_that_two_encodings_fit_are_not_guessed_at(file):
    with pytest.raises(FrontendError, match=r"CP932 or EUC-JP.*--encoding"):
        read_text(file("ﾊﾁﾜﾚ".encode("cp932")))


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp"])
@pytest.mark.parametrize("text", ["薔薇\n檸檬", "蒟蒻", "魑魅魍魎", "饂飩,1\n炬燵,2"])
def test_a_file_of_rare_kanji_alone(file, text, encoding):
    assert read_text(file(text.encode(encoding))) == f"{text}\n"


@pytest.mark.parametrize(
    ("text", "written", "given"),
    [
        ("ﾊﾁﾜﾚ", "cp932", "cp932"),
        ("髙①", "cp932", "Shift_JIS"),
        ("髙①", "cp932", "Windows-31J"),
        ("竣恕", "euc_jp", "EUC-JP"),
        ("cafés", "latin-1", "latin-1"),
        ("薔薇", "utf-16-le", "utf-16"),
        ("雨です\n雪", "utf-16-be", "utf-16"),
        ("雨", "utf-32-le", "utf-32"),
        ("雨", "utf-8-sig", "cp932"),
    ],
)
def test_a_given_encoding_is_obeyed_unless_the_file_has_a_mark(file, text, written, given):
    assert read_text(file(text.encode(written)), given) == f"{text}\n"


@pytest.mark.parametrize("name", ["klingon", "", "base64", "rot13", "idna", "a\0"])
def test_an_unknown_encoding_is_named(file, name):
    with pytest.raises(FrontendError, match=r"unknown encoding .*try utf-8"):
        read_text(file(b"a"), name)


def test_a_wrong_encoding_is_named_with_its_line(file):
    with pytest.raises(FrontendError, match="line 2: not valid UTF-8"):
        read_text(file("a\n雨".encode("cp932")), "utf-8")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(FrontendError, match=r"absent\.txt: No such file"):
        read_text(tmp_path / "absent.txt")


@given(st.binary(max_size=12))
def test_any_bytes_give_lines_or_a_message(file, data):
    try:
        assert not any("\n" in line for line in read_lines(file(data)))
    except FrontendError as error:
        assert "input.txt" in str(error)


def test_yaml_in_another_encoding(file):
    assert load_yaml(file("名前: [雨, 1]\r\n".encode("cp932"))) == {"名前": ["雨", 1]}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: c: d\n", "line 2: not valid YAML"),
        ("a: 1\nb: 2\na: 3\n", "line 3: .*'a' is given twice"),
        ("a: !!python/name:len\n", "line 1: not valid YAML"),
        ("a: 2024-13-45\n", "not valid YAML"),
        ("a: \x01\n", "not valid YAML"),
        ("[" * 100_000, "nest"),
    ],
    ids=lambda value: value[:12],
)
def test_bad_yaml_is_named(file, text, message):
    with pytest.raises(FrontendError, match=message):
        load_yaml(file(text.encode()))


def test_progress_shows_only_on_a_terminal(monkeypatch):
    monkeypatch.setattr("tts_frontend.progress._QUIET_SECONDS", 0)
    for on_terminal in (True, False):
        screen = io.StringIO()
        screen.isatty = lambda answer=on_terminal: answer
        monkeypatch.setattr(sys, "stderr", screen)
        assert list(progress(range(3), "Counting")) == [0, 1, 2]
        assert ("Counting" in screen.getvalue()) == on_terminal
