import json
import signal
import subprocess
import sys

import pytest

READ = [sys.executable, "-m", "tts_frontend", "read"]


@pytest.mark.parametrize(
    "form", ["kana", "json", "phonemes", "prosody", "voicevox", "labels", "ipa"]
)
def test_one_line_out_for_each_line_in(cli, form):
    lines = cli("read", "--format", form, input="雨が降る。\n\n😊\r\n猫").stdout.split("\n")
    assert len(lines) == 5
    assert [bool(lines[index]) for index in (0, 1, 3)] == [True, False, True]


def test_json_has_the_fields_of_a_reading(cli, frontend):
    output = cli("read", "Satoさん", "--format", "json", "--n-best", "2").stdout
    assert json.loads(output) == frontend.read("Satoさん", 2).to_dict()


def test_table_shows_each_token(cli):
    output = cli("read", "Oyamaさん", "--format", "table").stdout
    assert all(word in output for word in ("Oyama", "オーヤマ", "オヤマ", "romaji", "サン"))


def test_rules_by_name_or_none(cli):
    assert cli("read", "本当に", "--rules", "csj").stdout == "ホントニ\n"
    assert cli("read", "本当に", "--rules", "none").stdout == "ホントーニ\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932", "euc-jp"])
def test_input_file(cli, tmp_path, encoding):
    path = tmp_path / "script.txt"
    path.write_bytes("雨が降ります。\r\n\r\n猫が寝ています。\r\n".encode(encoding))
    assert cli("read", "--input", path).stdout == "アメガフリマス。\n\nネコガネテイマス。\n"


def test_an_ssml_file_may_span_lines(cli, tmp_path):
    path = tmp_path / "script.xml"
    path.write_text('<speak>\n<sub alias="ねこ">犬</sub>\n</speak>\n', encoding="utf-8")
    assert cli("read", "--input", path, "--markup", "ssml").stdout.strip("、\n") == "ネコ"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["read", "--input", "no-such-file.txt"], "no-such-file.txt"),
        (["read", "--rules", "cjs"], "cjs"),
        (["read", "雨", "--format", "midi"], "midi"),
        (["read", "雨", "--n-best", "0"], "--n-best"),
        (["read", "雨", "--input", "a.txt"], "not both"),
        (["eval", "no-such-file.tsv"], "no-such-file.tsv"),
        (["sing"], "sing"),
    ],
)
def test_a_mistake_gets_one_line(cli, arguments, cause):
    result = cli(*arguments)
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert cause in result.stderr


@pytest.mark.parametrize("ending", ["closed pipe", "interrupt"])
def test_ends_quietly(ending):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(READ, encoding="utf-8", preexec_fn=allow_interrupt, **pipes) as process:
        print("雨", file=process.stdin, flush=True)
        assert process.stdout.readline() == "アメ\n"
        if ending == "interrupt":
            process.send_signal(signal.SIGINT)
        else:
            process.stdout.close()
            print("猫", file=process.stdin, flush=True)
        assert process.wait(60) != 0
        assert process.stderr.read().strip() == ""


def allow_interrupt():
    # A shell's background job inherits an ignored SIGINT.
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def test_eval_scores_a_file_and_lists_its_errors(cli, tmp_path):
    path = tmp_path / "references.tsv"
    path.write_text("a\t雨が降る\tアメガフル\nb\t猫が4本\tネコガヨンボン\n", encoding="utf-8")
    output = cli("eval", path).stdout
    assert "CER: 8.33%" in output
    assert "exact: 50.0%" in output
    assert "number: 1 mistakes" in output
