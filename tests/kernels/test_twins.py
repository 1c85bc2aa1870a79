"""Each loop in C against its twin in Python."""

import pickle
import random
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import Candidate, Mora
from tts_frontend.accent.layers import NumpyEmbedding, NumpyLayers, layers_of
from tts_frontend.hashed import line_in_python, pack_table
from tts_frontend.kernels import maker
from tts_frontend.readers.japanese.meanings import DIMENSIONS, dot_rows_in_python
from tts_frontend.readers.japanese.weights import add_up_in_python, hash_in_python, pack_weights
from tts_frontend.tagging.mecab import Mecab

native = pytest.importorskip("tts_frontend.kernels._native", reason="no C compiler built them")

CASES = Path(__file__).parents[1] / "cases"
# One or two of each class of character, which decides how an unknown word is cut.
RUNS = st.tuples(
    st.sampled_from("aZ19 あのはしアー漢一十〇々𠮷😀.!・αЖｱ１Ａ\uffff한é"),
    st.sampled_from([1, 1, 1, 2, 3, 24, 25, 26]),
)


@pytest.fixture(scope="module")
def lattice():
    from tts_frontend.tagging.native import open_lattice

    return open_lattice()


def path(searcher, text):
    return searcher.words(text, [], lambda surface, entry: (surface, entry)), searcher.cost(text)


def case_texts():
    lines = [line for table in sorted(CASES.glob("*.tsv")) for line in table.open(encoding="utf-8")]
    return [text for line in lines if (text := " ".join(line.split()[:2])).isprintable()]


def test_the_search_finds_mecabs_path_through_real_text(lattice):
    texts = case_texts()
    assert len(texts) > 1000
    assert [text for text in texts if path(lattice, text) != path(Mecab(), text)] == []


@given(st.lists(RUNS, max_size=8))
def test_the_search_guesses_unknown_words_as_mecab_does(lattice, runs):
    text = "".join(char * count for char, count in runs)
    assert path(lattice, text) == path(Mecab(), text)


@pytest.mark.parametrize("text", ["あ" * 5000, "\ud800", b"bytes"], ids=["long", "half", "bytes"])
def test_the_search_refuses_what_it_cannot_hold(lattice, text):
    with pytest.raises(ValueError, match=r"expected a str|surrogates"):
        lattice.cost(text)


@pytest.mark.parametrize(("width", "hidden", "length"), [(48, 80, 19), (7, 20, 1), (16, 16, 300)])
def test_the_layers_give_numpys_odds(width, hidden, length):
    chance = np.random.default_rng(0)
    shapes = {
        "verdicts": (4, width), "weight0": (5 * width, hidden),
        "bias0": hidden, "weight1": (3 * hidden, hidden), "bias1": hidden, "output": (hidden, 30),
    }  # fmt: skip
    weights = {name: chance.normal(0, 0.2, size).astype("f4") for name, size in shapes.items()}
    offsets = chance.normal(0, 1, (4, 30))
    units = [row.tobytes() for row in chance.normal(0, 0.7, (length, width)).astype("f4")]
    verdicts = chance.integers(0, 4, length).tolist()
    (odds, scores), (twins_odds, twins_scores) = (
        layers.odds(units, verdicts)
        for layers in (layers_of(weights, offsets, 8), NumpyLayers(weights, offsets, 8))
    )
    assert np.allclose(odds, twins_odds, rtol=1e-3)
    assert np.allclose(np.frombuffer(scores), np.frombuffer(twins_scores), atol=1e-3)


def test_names_are_embedded_alike():
    names = [f"語 {number}" for number in range(300)]
    rows = np.random.default_rng(0).normal(0, 1, (301, 7)).astype("f4")
    embedding, twin = native.Embedding(names, rows.tobytes()), NumpyEmbedding(names, rows)
    for start in range(0, 300, 10):
        asked = [*names[start : start + 12], "unlisted", names[0]]
        assert embedding.sum(asked) == twin.sum(asked)
    with pytest.raises(TypeError, match="expected a str"):
        embedding.sum([3])
    with pytest.raises(ValueError, match="a row for each name"):
        native.Embedding(names, rows[1:].tobytes())


@given(st.text())
def test_names_hash_alike(name):
    assert native.hash_of(name) == hash_in_python(name)


@given(st.dictionaries(st.text("aあ𠮷 ", max_size=3), st.text("bイ\t")), st.text("aあ", max_size=3))
def test_lines_are_found_alike(lines, other):
    table = pack_table(lines)
    for key in [*lines, other]:
        assert native.line_of(table, key) == line_in_python(table, key) == lines.get(key)


@pytest.mark.parametrize("length", [0, 6, 11, 14])
def test_a_table_that_is_cut_short_is_refused(length):
    with pytest.raises(ValueError, match="damaged"):
        native.line_of(pack_table({"key": "line"})[:length], "key")


def test_weights_add_up_alike():
    chance = random.Random(0)
    keys = [chance.getrandbits(44) for _ in range(400)]
    slots = pack_weights({key + 5: chance.uniform(-8, 8) for key in keys[::2]}).partition(b"\n")[2]
    assert native.add_up(slots, 5, keys) == add_up_in_python(slots, 5, keys) != 0
    with pytest.raises(TypeError, match="a whole table"):
        native.add_up(slots[:-1], 5, keys)


def test_vectors_multiply_alike():
    table = random.Random(0).randbytes(10 * DIMENSIONS)
    assert native.dot_rows(table, [9, 0, 4], table, 2) == dot_rows_in_python(
        table, [9, 0, 4], table, 2
    )
    with pytest.raises(IndexError):
        native.dot_rows(table, [10], table, 2)


@pytest.mark.parametrize("record", [Candidate("ア", 0.5), Mora("カ", "k", "a", True, False, 3)])
def test_a_made_record_is_an_ordinary_one(record):
    values = [getattr(record, name) for name in record.__match_args__]
    made = maker(type(record))(*values)
    assert type(made) is type(record)
    assert pickle.loads(pickle.dumps(made)) == made == record
    with pytest.raises(TypeError, match="fields"):
        maker(type(record))(*values[1:])


def test_a_machine_with_no_compiler_reads_alike(frontend):
    texts = random.Random(0).sample(case_texts(), 200)
    program = (
        "import pickle, sys, tts_frontend.kernels as kernels; kernels.ARE_BUILT = False;"
        "from tts_frontend import Frontend; read = Frontend(preload=False).read;"
        "readings = [read(text, formats=['prosody']) for text in pickle.load(sys.stdin.buffer)];"
        "assert kernels.__name__ + '._native' not in sys.modules;"
        "pickle.dump(readings, sys.stdout.buffer)"
    )
    output = subprocess.check_output([sys.executable, "-c", program], input=pickle.dumps(texts))
    assert pickle.loads(output) == [frontend.read(text, formats=["prosody"]) for text in texts]
