import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.readers.alphabet.form_rules import load_fixed_words, load_form_rules
from tts_frontend.readers.alphabet.letters import load_letters
from tts_frontend.readers.alphabet.romaji.syllables import load_table
from tts_frontend.readers.alphabet.tables import TABLES_DIR


@pytest.mark.parametrize(
    ("load", "name", "good", "bad", "message"),
    [
        (load_letters, "letters.tsv", "ビー:1", "bee:1", "line 3: 'bee' is not katakana"),
        (load_letters, "letters.tsv", "ビー:1", "ビー:2", "line 3: .*sum to at most 1"),
        (load_letters, "letters.tsv", "ビー:1", "ビー:x", "line 3: 'x' is not a probability"),
        (load_letters, "letters.tsv", "B\tビー:1\n", "", "no row for B"),
        (load_table, "romaji.tsv", "キ\tki", "キ\tka", "line 8: 'ka' is repeated"),
        (load_table, "romaji.tsv", "native", "local", "line 2: the kind must be"),
        (load_fixed_words, "words.tsv", ".net\t", "c++\t", r"line 5: c\+\+ is listed twice"),
        (load_form_rules, "forms.yaml", "digits:0.9", "latin:0.9", "entry 1: 'latin' is not"),
        (load_form_rules, "forms.yaml", "a [0-6]", "a (", "entry 2: bad pattern"),
        (load_form_rules, "forms.yaml", "  7: セブン\n", "", "no entry for 7"),
        (load_form_rules, "forms.yaml", "signs:", "marks:", "'signs' is missing"),
    ],
)
def test_a_bad_edit_names_its_file_and_entry(tmp_path, load, name, good, bad, message):
    path = tmp_path / name
    path.write_text((TABLES_DIR / name).read_text("utf-8").replace(good, bad, 1), "utf-8")
    with pytest.raises(FrontendError, match=f"{name}.*{message}"):
        load(path)
