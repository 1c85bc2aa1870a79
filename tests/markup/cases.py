"""The rows of tests/cases/markup.tsv."""

from pathlib import Path

from tts_frontend.kana import PAUSES


def _row(line):
    flags, text, kana = line.split("\t")
    options = {}
    for name, value in (flag.split("=") for flag in flags.split()):
        options[name] = [*options.get(name, ()), value] if name == "skip" else value
    return text.replace("⏎", "\n"), options, kana


_LINES = (Path(__file__).parents[1] / "cases" / "markup.tsv").read_text("utf-8").splitlines()
CASES = [_row(line) for line in _LINES if not line.startswith("#")]


def unpaused(kana):
    return kana.translate(dict.fromkeys(map(ord, PAUSES)))
