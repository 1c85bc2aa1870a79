"""pyopenjtalk-plus as the judge of shapes and labels, never of readings."""

import inspect
import os
import random
from pathlib import Path

import pytest

from tests.integrations.pyopenjtalk.texts import TEXTS
from tts_frontend.integrations import pyopenjtalk
from tts_frontend.integrations.pyopenjtalk.grammar import TABLES_DIR

GRAMMAR = ("pos", "pos_group1", "pos_group2", "pos_group3", "ctype", "cform")


@pytest.fixture(scope="module")
def real():
    module = pytest.importorskip("pyopenjtalk")
    assert module is not pyopenjtalk
    return module


@pytest.fixture(scope="module")
def vocabulary(real):
    """Each part of speech with each of its inflections."""
    lines = Path(os.fsdecode(real.OPEN_JTALK_DICT_DIR), "left-id.def").read_text("utf-8")
    rows = [line.split()[1].split(",")[: len(GRAMMAR)] for line in lines.splitlines()[1:]]
    return [row for row in rows if row[-1] != "0"]


def test_labels_equal_open_jtalks(real):
    for text in TEXTS:
        words = pyopenjtalk.run_frontend(text)
        assert pyopenjtalk.make_label(words) == real.make_label(words), text


def test_labels_of_open_jtalks_own_words(real):
    for text in ["行きましょう！？", "「東京」へ、３本です。", "ふーん、そうかなー", "雨"]:
        words = real.run_frontend(text)
        assert pyopenjtalk.make_label(words) == real.make_label(words), text


def test_labels_follow_edits(real, vocabulary):
    rng = random.Random(0)
    for grammar in vocabulary:
        words = pyopenjtalk.run_frontend("赤い花が咲いた、庭で")
        word = rng.choice([word for word in words[1:] if word["mora_size"]][:-2])
        word |= dict(zip(GRAMMAR, grammar, strict=True))
        word |= {"acc": rng.randrange(6), "chain_flag": rng.randrange(-1, 2)}
        word["pron"] = rng.choice(["フュー", "ス’キ", "ーン", "ー", "", "ヲッ"])
        assert pyopenjtalk.make_label(words) == real.make_label(words), words


def test_an_edit_that_is_no_katakana_loses_only_what_cannot_be_said(caplog):
    (word,) = pyopenjtalk.run_frontend("雨")
    assert pyopenjtalk.make_label([word | {"pron": "あxメ"}]) == pyopenjtalk.make_label([word])
    assert "'x' in the pron of '雨'" in caplog.text


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        ("parts_of_speech", slice(4)),
        ("conjugation_types", slice(4, 5)),
        ("conjugation_forms", slice(5, 6)),
    ],
)
def test_our_tables_keep_to_ipadics_names(vocabulary, table, columns):
    lines = (TABLES_DIR / f"{table}.tsv").read_text("utf-8").splitlines()
    names = {line.split("\t")[1] for line in lines if not line.startswith("#")}
    assert names <= {",".join(row[columns]).replace(",*", "") for row in vocabulary}


@pytest.mark.parametrize("name", [name for name in pyopenjtalk.__all__ if name.islower()])
def test_calls_take_the_same_arguments(real, name):
    if name == "install":
        assert not hasattr(real, name)
        return
    theirs, ours = (inspect.signature(getattr(module, name)) for module in (real, pyopenjtalk))
    ours.bind(**dict.fromkeys(theirs.parameters))
    positional = [one.name for one in theirs.parameters.values() if one.kind < one.KEYWORD_ONLY]
    assert list(ours.parameters)[: len(positional)] == positional


def test_each_reads_the_others_compiled_dictionary(real, tmp_path):
    source = tmp_path / "words.csv"
    source.write_text("凪咲,,,1,名詞,固有名詞,人名,名,*,*,凪咲,ホゲ,ホゲ,1/2,*\n", "utf-8")
    for writer, reader in ((real, pyopenjtalk), (pyopenjtalk, real)):
        compiled = tmp_path / f"{writer.__name__}.dic"
        writer.mecab_dict_index(str(source), str(compiled))
        jtalk = reader.OpenJTalk(dn_mecab=reader.OPEN_JTALK_DICT_DIR, userdic=bytes(compiled))
        (word,) = reader.run_frontend("凪咲", jtalk=jtalk)
        assert (word["pron"], word["acc"], word["pos_group3"]) == ("ホゲ", 1, "名")
