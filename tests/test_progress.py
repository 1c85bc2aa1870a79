"""Every stage gives a watcher the chance to stop it, and more chances on more input."""

from collections import Counter

import pytest

from tts_frontend import SoundIndex, TwisterIndex, UserWord
from tts_frontend.choices import Conventions
from tts_frontend.lexicon import expand_word
from tts_frontend.markup import parse_markup
from tts_frontend.pipeline import read_pieces
from tts_frontend.pipeline.assembly import assemble
from tts_frontend.progress import Work, checkpoint, watched_by
from tts_frontend.render import FORMATS


class Counting:
    def __init__(self):
        self.checks, self.spent = 0, Counter()

    def check(self):
        self.checks += 1

    def spend(self, work, amount):
        self.checks += 1
        self.spent[work] += amount


def watch(work):
    watcher = Counting()
    with watched_by(watcher):
        work()
    return watcher


def checks(work):
    return watch(work).checks


@pytest.mark.parametrize(
    ("unit", "less", "more"),
    [
        ("雨です。", {}, {"accent": True}),
        ("雨です。", {}, {"formats": ["hinted"]}),
        ("雨です。", {}, {"words": [UserWord("雨", "アマ")]}),
        ("雨😀", {}, {"emoji": "read"}),
    ],
    ids=range(4),
)
def test_each_stage_of_reading_can_be_stopped(frontend, unit, less, more):
    text = unit * 100
    without = checks(lambda: frontend.read(text, 1, **less))
    assert checks(lambda: frontend.read(text, 1, **more)) >= without + 100


@pytest.mark.parametrize(
    ("markup", "unit"),
    [("ssml", "<s>雨</s>"), ("ruby", "雨《う》だ"), ("html", "<p>雨"), ("plain", "雨(あめ)だ")],
)
def test_parsing_markup_can_be_stopped(markup, unit):
    assert checks(lambda: parse_markup(unit * 100, Conventions(markup), None)) >= 100


@pytest.mark.parametrize("name", FORMATS)
def test_rendering_can_be_stopped(frontend, name):
    phrases = frontend.read("雨です。" * 100, accent=True).accent_phrases
    assert checks(lambda: FORMATS[name](phrases)) >= 100


def test_searches_of_kana_can_be_stopped_though_nothing_is_read():
    assert checks(lambda: SoundIndex(["あ" * size for size in range(1, 101)])) >= 100
    assert checks(lambda: TwisterIndex(["あいうえお、" * 100])) >= 100
    index = SoundIndex(["カ" * 100])
    assert checks(lambda: index.search("キ")) >= 100


def test_the_search_for_runners_up_can_be_stopped():
    text = "方が今日は市場で人気だ。" * 20
    pieces = read_pieces(text)
    assert checks(lambda: assemble(text, pieces, 20)) >= 19


def test_expanding_a_word_can_be_stopped(frontend):
    assert checks(lambda: expand_word(frontend, "語", ["タイイキ" * 20], rules=["csj"])) >= 20


def test_overlapping_words_are_tried_once_for_each_that_is_taken(frontend):
    words = [UserWord("雨、" * size, "ア") for size in range(1, 101)]
    watcher = watch(lambda: frontend.kana("雨、" * 1000, words=words))
    assert watcher.spent[Work.WORD_MATCHES] == 10


def test_hints_on_a_long_text_do_not_read_it_again_and_again(frontend):
    text = "猫が庭で寝ている。" * 200 + "1位です。"
    watcher = watch(lambda: frontend.read(text, formats=["hinted"]))
    assert len(text) < watcher.spent[Work.READ_AGAIN] < 2.2 * len(text)


def test_a_watcher_ends_with_its_work():
    watcher = watch(checkpoint)
    checkpoint()
    assert watcher.checks == 1
