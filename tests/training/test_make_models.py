"""Each command of `make models`, on a little data, in a copy of the checkout."""

import lzma
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import click
import pytest

from tests.training import thinned_sources
from tts_frontend.cli.train import command as train

ROOT = Path(__file__).parents[2]
#: For each command in turn: its trainer, and the files that it must write.
STEPS = [
    ("romaji", ["models/romaji/long_vowels.npz"]),
    ("window", ["rules/english/window.tsv"]),
    ("english", ["models/english/n*", "models/english/phones.marisa", "models/english/ranker.npz"]),
    ("dictionary", ["models/english/dictionary.marisa", "models/romaji/words.marisa"]),
    ("router", ["models/router/*"]),
    ("vectors", ["models/japanese/meanings.*"]),
    ("japanese", ["models/japanese/[cesw]*"]),
    ("glosses", ["models/japanese/rare_readings.marisa"]),
    ("rules", ["rules/read.yaml"]),
    ("rules", ["rules/casual.yaml"]),
    ("longer-words", ["models/userdict/*"]),
    ("accent", ["models/accent/*"]),
    ("similarity", ["models/similarity.tsv"]),
]
SENTENCES = [
    ("田中さんは今日、東京へ行く。", "^タ[ナカサンワ#キョ]ー_ト[ーキョーエ#イ[ク$"),
    ("ケーキを作る方が楽しい。", "^ケ]ーキヲ#ツ[ク]ル#ホ]ーガ#タ[ノシ]ー$"),
    ("スミス氏の日本語は上手だ。", "^ス[ミス]シノ#ニ[ホンゴワ#ジョ[ーズ]ダ$"),
    ("あの方は株式会社の社長です。", "^ア[ノ#カ[タ]ワ#カ[ブシキガ]イシャノ#シャ[チョーデ]ス$"),
]
TEXT = {
    "chat": ["今、犬が寝てます！", "あのかたは面白いですね"],
    "prose": ["犬は哺乳類である。"],
    "everyday": ["彼は水を飲んだ。"],
    "ruby": ["その方《かた》は、東の方《ほう》へ去った。"],
}


def make_models(data, *flags):
    command = [
        "make",
        "-s",
        "-o",
        ".venv/.trainers",
        *flags,
        "models",
        f"DATA={data}",
        "TRAIN=train",
    ]
    environment = {name: value for name, value in os.environ.items() if "MAKE" not in name}
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


def commands(data):
    recipe = make_models(data, "--dry-run").stdout.replace("\\\n", "")
    return [shlex.split(line) for line in recipe.splitlines() if line.startswith("train ")]


def written_by(patterns, root):
    return sorted(path for pattern in patterns for path in root.glob(pattern))


def test_it_runs_every_trainer_and_so_writes_every_model():
    trainers = [command[1] for command in commands("data")]
    assert trainers == [trainer for trainer, _ in STEPS]
    assert set(trainers) == set(train.list_commands(click.Context(train)))
    written = {path for _, patterns in STEPS for path in written_by(patterns, ROOT)}
    assert {path.name for path in set(ROOT.glob("models/**/*.*")) - written} == {"README.md"}


def test_it_stops_at_once_without_its_data(tmp_path):
    done = make_models(tmp_path)
    assert done.returncode == 2
    assert f"{tmp_path}/jsut.train.tsv is missing" in done.stderr


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("the data")
    for name, repeats in (("jsut", 10), ("rohan", 1), ("wiki", 250), ("hiho", 1), ("zundamon", 1)):
        rows = [
            f"{number}\t{text}\t{marks.strip('^$').translate(dict.fromkeys(map(ord, '[]#_')))}"
            f"\t{marks}\n"
            for number, (text, marks) in enumerate(SENTENCES * repeats)
        ]
        (folder / f"{name}.train.tsv").write_text("".join(rows), encoding="utf-8")
    (folder / "text").mkdir()
    for name, lines in TEXT.items():
        rows = "".join(f"{number}\t{line}\n" for number, line in enumerate(lines * 10))
        (folder / "text" / f"{name}.tsv.xz").write_bytes(lzma.compress(rows.encode()))
    thinned_sources.write_jamdict_sample(folder / "jamdict.db")
    return folder


@pytest.mark.trainer
@pytest.mark.parametrize("step", range(len(STEPS)), ids=[trainer for trainer, _ in STEPS])
def test_a_trainer_writes_files_that_can_be_read_with(step, data, tmp_path):
    for folder in ("tts_frontend", "rules", "models"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    trainer, patterns = STEPS[step]
    outputs = {path: path.stat().st_mtime_ns for path in written_by(patterns, tmp_path)}

    def run(*arguments):
        env = os.environ | {"PYTHONPATH": str(tmp_path), "OMP_NUM_THREADS": "1"}
        command = [sys.executable, "-P", *arguments]
        done = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    shortened = ["--epochs", "1"] if trainer == "english" else []
    run(thinned_sources.__file__, data / "jamdict.db", *commands(data)[step], *shortened)
    assert [path.name for path, old in outputs.items() if path.stat().st_mtime_ns == old] == []
    run("-c", READ_WITH_EVERY_MODEL)


READ_WITH_EVERY_MODEL = """
from tts_frontend import Frontend, SoundIndex
from tts_frontend.readers.alphabet import read_word

frontend = Frontend()
reading = frontend.read("猫とNHKとKumokawaさんとzorblattish", accent=True, rules=["read", "casual"])
assert reading.kana.startswith("ネコトエヌエイチケー") and reading.accent_phrases, reading
assert all(token.kana for token in reading.tokens), reading
assert all(read_word("tomato", reader)[0].kana for reader in ("romaji", "window", "model"))
assert SoundIndex(["キリン", "バナナ"], frontend).search("キリム")[0].text == "キリン"
"""
