import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.readers.alphabet import READERS, read_word


def test_one_line_for_each_line(cli):
    done = cli("word", input="Sato\n\nMP3\n")
    assert (done.returncode, done.stdout) == (0, "サトー\n\nエムピースリー\n")


def test_n_best_prints_probabilities(cli):
    cells = cli("word", "Oyama", "--reader", "romaji", "--n-best", 2).stdout.split()
    assert set(cells[::2]) == {"オーヤマ", "オヤマ"}
    assert 0.9 < sum(map(float, cells[1::2])) <= 1.001


def test_a_word_in_another_script_is_refused_by_line(cli):
    done = cli("word", input="ok\n東京\n")
    assert done.returncode == 2
    assert done.stderr == "tts-frontend: line 2: '東' in '東京' is not a Latin letter\n"


def test_a_named_reader_skips_the_dictionary():
    assert read_word("NASA", "letters")[0].kana == "エヌエーエスエー"
    assert read_word("make", "romaji")[0].kana == "マケ"


@pytest.mark.parametrize("reader", READERS)
def test_digits_are_read_and_signs_are_silent(reader):
    assert read_word("(42)", reader)[0].kana == "ヨンジューニ"


def test_an_unknown_reader_is_refused():
    with pytest.raises(FrontendError, match="unknown reader 'latin'"):
        read_word("a", "latin")
