from tts_frontend.search.chart import load_chart
from tts_frontend.search.costs import load_costs
from tts_frontend.tagging.word import parse_features
from tts_frontend.training.similarity.fit import cost_table, fit_costs
from tts_frontend.training.similarity.variants import Variant, mine_variants


def row(lemma, spelling):
    return parse_features("名詞")._replace(lemma=lemma, orth_base=spelling)


def test_only_spellings_that_sound_alike_and_are_not_left_out_are_mined():
    families = [
        ("ヴィラ", "ビラー"),
        ("ロード", "ローズ"),
        ("カップ", "カツプ"),
        ("タワー", "タウア"),
    ]
    rows = [row(family[0], spelling) for family in families for spelling in family]
    variants, words = mine_variants(rows, {"タウア"}, seed=0)
    assert [variant.family for variant in variants] == [{"ヴィラ", "ビラー"}]
    assert len(words) == 8


def test_sounds_that_variants_swap_come_closer():
    stems = [first + second for first in "カサタナマ" for second in "キシチニミ"]
    words = [start + stem for start in ("ヴァ", "バ", "ファ", "ザ") for stem in stems]
    pairs = [(f"ヴァ{stem}", f"バ{stem}") for stem in stems]
    costs = fit_costs([Variant(*pair, frozenset(pair)) for pair in pairs], words)
    v, b, f = (load_chart().numbers[sound] for sound in "vbɸ")
    chart = load_costs("chart").matrix
    assert costs.matrix[v, b] < chart[v, b] and costs.matrix[v, f] > chart[v, f]
    assert f"v\tb\t{costs.matrix[v, b] / 100:.2f}\n" in cost_table(costs)
