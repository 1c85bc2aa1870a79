import pytest

from tests.daemon import Daemon

WORD_LIST = "コンピューター\nコンビニ\nキリン\n東京\nmeeting\n"
CORPUS = "今日は晴れです。\n摘出手術を見学する、難しい。\n東京特許許可局に行く。\n"
RULE_FILE = """\
version: 1
rules:
  - {rule: "t e → ch i / # _", probability: 0.9}
"""


@pytest.fixture(scope="session")
def served_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    for name, text in {"list": WORD_LIST, "corpus": CORPUS, "rules.yaml": RULE_FILE}.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def daemon(served_files):
    """One daemon for the tests that leave it as they found it."""
    flags = [
        *("--list", f"terms={served_files / 'list'}"),
        *("--corpus", f"script={served_files / 'corpus'}"),
        *("--rules", f"house={served_files / 'rules.yaml'}"),
    ]
    with Daemon(*flags) as running:
        yield running
