from math import log

import pytest

from tts_frontend.evaluation.audit import Audit
from tts_frontend.evaluation.explanation import choice_reasons, detour_reasons, explain
from tts_frontend.pipeline.spans import lay_out
from tts_frontend.readers.japanese.choice import choose
from tts_frontend.readers.japanese.lattice import regions_of
from tts_frontend.tagging.respelling import analyze


def laid_out(text):
    return lay_out(analyze(text), (), "read")[0]


@pytest.mark.parametrize("text", ["市場を見る", "辛いものが好き", "方がいいですか", "角を曲がる"])
def test_the_reasons_add_up_to_the_odds_that_the_reader_gave(text):
    plans = laid_out(text).plans
    (best, second, *_), _ = choose(plans, 0)
    order = [choice.kana for choice in plans[0].choices]
    ours, theirs = (
        sum(weight for _, weight in choice_reasons(plans, 0, order.index(one.kana)))
        for one in (best, second)
    )
    assert ours - theirs == pytest.approx(log(best.score / second.score))


def test_the_reasons_add_up_to_a_detour_s_score():
    passage = laid_out("一日中、仙台市泉区の山田花子さんと会う")
    regions = regions_of(passage, 0, len(passage.plans))
    detours = [detour for region in regions for cut in region.cuts for detour in cut.detours]
    assert detours
    for detour in detours:
        assert sum(weight for _, weight in detour_reasons(passage, detour)) == pytest.approx(
            detour.score
        )


def test_it_names_the_words_that_decided():
    lines = list(explain("唐辛子が辛いです。3kmのwalk", 50))
    assert "\n辛い: the reading" in lines
    assert any(line.endswith("word nearby: 唐辛子") or "meaning of" in line for line in lines)


def test_the_audit_counts_each_overrule_and_nothing_else():
    audit = Audit()
    for line in ("私は猫が好き", "私も3本買った", "犬が走る"):
        audit.add(line)
    [(uses, covered, word, theirs, ours, _, _)] = audit.rows()
    assert (uses, covered, word, theirs, ours) == ("2", "1.000", "私", "ワタクシ", "ワタシ")
