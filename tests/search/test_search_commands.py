import json

import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.search import read_entries


@pytest.fixture
def words(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text("単語,読み\r\n麒麟,きりん\r\nバス,\r\n\r\nパス,\r\n", "cp932")
    return path


def test_a_second_cell_is_a_reading_only_if_it_is_kana_or_ipa(tmp_path):
    path = tmp_path / "words.tsv"
    path.write_text("\t橋\tはし\n\tsun\t/sʌn/\n\t箸\t120円\n", "utf-8")
    assert read_entries(path) == [("橋", "はし"), ("sun", "/sʌn/"), "箸"]
    path.write_text("橋\tはし\n\tかわ\n", "utf-8")
    with pytest.raises(FrontendError, match="line 2: the row holds no word"):
        read_entries(path)


def test_similar_gives_a_row_for_each_match(cli, words):
    done = cli("similar", "バス", "--in", words, "--top", 2, "--weights", "chart")
    assert (done.stdout, done.stderr) == ("バス\t0.00\nパス\t0.25\n", "")


def test_similar_gives_one_line_for_each_line_of_input(cli, words):
    options = ("similar", "--in", words, "--top", 2, "--weights", "paper")
    rows = cli(*options, input="バス\n\nパス\n").stdout
    assert rows == "バス\t0.00\tパス\t0.00\n\nパス\t0.00\tバス\t0.00\n"
    found = cli(*options, "--format", "json", "--max-distance", 1, input="キリン\n").stdout
    assert json.loads(found) == {"query": "キリン", "matches": [{"text": "麒麟", "distance": 0}]}


def test_similar_lists_pairs(cli, words):
    assert (
        cli("similar", "--pairs", "--in", words, "--weights", "chart").stdout
        == "バス\tパス\t0.25\n"
    )


def test_similar_names_the_entries_that_it_leaves_out(cli):
    done = cli("similar", "キリン", "--in", "-", "--language", "zh", input="口岸\n。\n麒麟\n")
    assert done.stdout.split()[::2] == ["麒麟", "口岸"] and "'。'" in done.stderr


def test_twisters_saves_an_index_and_searches_it(cli, tmp_path):
    index = tmp_path / "script.index"
    built = cli("twisters", "--in", "-", "--save", index, input="晴れた。\n父の手術室の前で待つ\n")
    assert (built.returncode, built.stdout) == (0, "")
    marked, _, line = cli("twisters", "摘出手術", "--in", index).stdout.split()
    assert (marked, line) == ("父の【手術室】の前で待つ", "2")


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (("similar", "ア", "--in", "absent.txt"), "absent.txt"),
        (("similar", "ア", "--in", "-"), "no entry"),
        (("similar", "--in", "-"), "both"),
        (("twisters", "--in", "-"), "give QUERY"),
        (("twisters", "ア", "--in", "-", "--ngram", 9), "from 2 to 7"),
    ],
)
def test_a_mistake_gets_one_line(cli, args, cause):
    done = cli(*args)
    assert done.returncode == 2 and cause in done.stderr and done.stderr.count("\n") == 1
