import json

import pytest

from tests.markup.cases import unpaused

RULE = "-" * 55
NOVEL = f"""峠の茶屋

{RULE}
【テキスト中に現れる記号について】

《》：ルビ
（例）草鞋《わらじ》
{RULE}
［＃２字下げ］東《あずま》は草鞋《わらじ》を脱いだ。
東はます／＼疲れた。

底本：「架空の本」
"""
PAGE = "<!DOCTYPE html>\n<title>題</title>\n<script>\nlet a = 1\n</script>\n<p>雨が\n降る<p>雪\n"
SRT = (
    "1\n00:00:01,000 --> 00:00:02,000\n雨が\n降る\n\n2\n00:00:03,000 --> 00:00:04,000\n<i>雪</i>\n"
)


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        path = tmp_path / "document"
        path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
        return path

    return save


def test_a_novel_gives_a_line_for_each_line(cli, saved):
    result = cli("read", "--markup", "ruby", "--input", saved(NOVEL, "cp932"))
    said = dict(filter(lambda line: line[1], enumerate(result.stdout.splitlines())))
    assert said == {
        0: "トーゲノチャヤ",
        8: "アズマワワラジオヌイダ。",
        9: "アズマワマスマスツカレタ。",
    }
    assert (result.stdout.count("\n"), result.stderr) == (NOVEL.count("\n"), "")


@pytest.mark.parametrize(
    ("markup", "text", "output"),
    [("html", PAGE, "アメガフル。ユキ\n"), ("subtitles", SRT, "アメガフル\nユキ\n")],
    ids=["html", "subtitles"],
)
def test_a_document_from_a_file_or_a_pipe(cli, saved, markup, text, output):
    assert cli("read", "--markup", markup, "--input", saved(text, "utf-8-sig")).stdout == output
    assert cli("read", "--markup", markup, input=text).stdout == output


@pytest.mark.parametrize(
    ("markup", "text"), [("html", PAGE), ("subtitles", SRT), ("ruby", NOVEL)], ids=range(3)
)
def test_plain_read_names_the_flag(cli, saved, markup, text):
    assert f"--markup {markup}" in cli("read", "--input", saved(text)).stderr
    assert cli("read", "--markup", "plain", "--input", saved(text)).stderr == ""


def test_a_file_with_no_cue_is_refused(cli, saved):
    result = cli("read", "--markup", "subtitles", "--input", saved("雨\n"))
    assert (result.returncode, "neither SRT nor WebVTT" in result.stderr) == (2, True)


def test_blocks_run_over_lines_which_tokens_still_tile(cli):
    lines = [
        "<think>",
        "考える。",
        "</think>雨",
        "```",
        "x = 1",
        "```",
        "雪",
        "<think>切れた",
        "風",
    ]
    result = cli("read", "--skip", "code", "--format", "json", "--accent", input="\n".join(lines))
    readings = [json.loads(line) for line in result.stdout.splitlines()]
    assert [unpaused(one["kana"]) for one in readings] == [
        "",
        "",
        "アメ",
        "",
        "",
        "",
        "ユキ",
        "",
        "",
    ]
    assert ["".join(token["text"] for token in one["tokens"]) for one in readings] == lines
    assert readings[2]["accent_phrases"][0]["moras"][0]["token"] == 1
    assert "line 8: nothing is spoken from here on, for want of </think>" in result.stderr


def test_lines_of_plain_text_do_not_share_glosses(cli):
    assert cli("read", input="東海林（しょうじ）さん\n東（あずま）さん\n東は晴れ").stdout.endswith(
        "ヒガシワハレ\n"
    )


def test_unreadable_text_is_named(cli):
    result = cli("read", input="雨\n안녕하세요\n" + "Привет\n" * 11)
    assert (result.returncode, result.stdout) == (0, "アメ\n" + "\n" * 12)
    assert "line 2: could not read 안녕하세요" in result.stderr
    assert "2 more lines" in result.stderr


def test_a_file_given_as_text_is_pointed_out(cli, saved):
    assert "use --input" in cli("read", saved("雨")).stderr
