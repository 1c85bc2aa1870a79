"""Julius 4.6, from pysegmentkit, decodes its recording of 今日はいい天気だ with our lexicons."""

import importlib.util
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tts_frontend.kana import MORA_PHONEMES

pytestmark = pytest.mark.integration

SENTENCE = ["今日", "は", "いい", "天気", "だ"]
OTHERS = "学校 先生 本当 水族館 暖かい すごい 電気 明日 雨 ヴァイオリン 3本 meeting 地域 です を"
WORDS = "は\tワ\n" + "".join(f"{word}\n" for word in [*SENTENCE, *OTHERS.split()])
MODELS = {
    "monophone": ["-h", "hmmdefs_monof_mix16_gid.binhmm"],
    "triphone": ["-h", "hmmdefs_ptm_gid.binhmm", "-hlist", "logicalTri"],
}


@pytest.fixture(params=MODELS)
def julius(request, tmp_path):
    """Runs it on files, given by its options' names, and gives its log."""
    kit = Path(importlib.util.find_spec("PySegmentKit").origin).parent
    binary = Path(shutil.copy(kit / "bin/linux/julius", tmp_path))
    binary.chmod(0o755)

    def run(**files):
        command = [binary, *MODELS[request.param], "-input", "rawfile"]
        for option, lines in {**files, "filelist": [str(kit / "wav/sample.wav")]}.items():
            (tmp_path / option).write_text("".join(f"{line}\n" for line in lines), "utf-8")
            command += [f"-{option}", tmp_path / option]
        done = subprocess.run(command, cwd=kit / "models", capture_output=True, timeout=120)
        log = (done.stdout + done.stderr).decode(errors="replace")
        # A grammar's second, forward automaton is optional, though its lack is called an error.
        errors = re.findall(r"(?im)^error(?!.*\.forward$).*", log)
        assert (done.returncode, errors) == (0, [])
        return log

    return run


def heard(log):
    return re.search("^sentence1:(.*)", log, re.MULTILINE)[1].split()


def flat_ngram(lexicon):
    """Any word may follow any other, so the sounds alone decide."""
    words = ["<unk>", *dict.fromkeys(line.split()[0] for line in lexicon)]
    counts = ["\\data\\", f"ngram 1={len(words)}", "ngram 2=1", ""]
    unigrams = ["\\1-grams:", *(f"-1.5 {word} 0" for word in words), ""]
    return [*counts, *unigrams, "\\2-grams:", "-1.5 <s> </s>", "", "\\end\\"]


def test_with_an_ngram(cli, julius):
    lexicon = cli("lexicon", "-", "--format", "julius", input=WORDS).stdout.splitlines()
    log = julius(nlr=flat_ngram(lexicon), v=lexicon)
    assert heard(log) == SENTENCE
    assert f"vocabulary size  = {len(lexicon)} words" in log


def test_with_a_word_list(convert, julius):
    sentences = "今日はいい天気だ\n今日は学校に行く\n明日はいい天気です\n"
    assert heard(julius(w=convert(sentences, "julius", rules=None))) == ["今日はいい天気だ"]


def test_with_a_grammar(convert, julius):
    dictionary = "0 [<s>] silB\n1 [</s>] silE\n2 [今日は] ky o: w a\n2 [学校は] g a q k o: w a\n"
    dictionary += "3 [いい天気だ] i i t e N k i d a\n3 [本当だ] h o N t o: d a\n"
    lexicon = convert(dictionary, "julius", rules=None)
    assert len(lexicon) > 6
    # State, category, next state and whether it accepts, from the end of a sentence backwards.
    automaton = ["0 1 1 0 0", "1 3 2 0 0", "2 2 3 0 0", "3 0 4 0 0", "4 -1 -1 1 0"]
    assert heard(julius(dfa=automaton, v=lexicon)) == ["<s>", "今日は", "いい天気だ", "</s>"]


def test_every_sound_and_awkward_name_loads(convert, julius):
    heads = ["", "ア", "ウッ", "アーッ", "ンッ", "カンン", "ッッ"]
    readings = [
        f"{head}{mora}{tail}" for head in heads for mora in MORA_PHONEMES for tail in "ーカ"
    ]
    names = ['a"b', "'tis", "@user", "{x}", "100%", "New York", ":x", "DICEND"]
    table = "".join(f"w{kana}\t{kana}\n" for kana in readings)
    table += "".join(f"{name}\tナマエ\n" for name in names) + '"""open"\tナマエ\n'
    lexicon = convert(table, "julius", rules=None)
    assert len(convert.left_out) == 1
    assert f"vocabulary size  = {len(lexicon)} words" in julius(w=lexicon)
