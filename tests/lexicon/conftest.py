import pytest

from tts_frontend.lexicon import Expander
from tts_frontend.lexicon.convert import expand_lexicon
from tts_frontend.lexicon.parsing import read_lexicon


@pytest.fixture
def convert(frontend, tmp_path):
    """Gives the lines, and keeps the numbers of those left out, and the warnings."""

    def run(text, form="tsv", *, rules=("csj",), encoding="utf-8", threshold=0.1, **options):
        (tmp_path / "words.txt").write_bytes(text.encode(encoding))
        lexicon = read_lexicon(str(tmp_path / "words.txt"))
        expander = Expander(frontend, rules=rules, threshold=threshold)
        expanded = expand_lexicon(lexicon, expander, form=form, **options)
        run.left_out = [place.line for place, _ in expanded.left_out]
        run.warnings = expanded.warnings
        return expanded.lines

    return run
