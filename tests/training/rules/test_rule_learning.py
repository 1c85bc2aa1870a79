import random

import pytest

from tts_frontend.rewrite import load_rules
from tts_frontend.rewrite.notation import format_rule
from tts_frontend.tagging.word import Features
from tts_frontend.training.rules.estimate import Thresholds, estimate_rules
from tts_frontend.training.rules.lemmas import count_lemmas, group_lemmas
from tts_frontend.training.rules.tally import Tally, Use
from tts_frontend.training.rules.transcripts import count_transcripts


def learn(rows, **thresholds):
    tally = Tally()
    for standard, spoken, changed, seen in rows:
        for index in range(seen):
            tally.add("", Use(standard, spoken if index < changed else standard))
    rules = estimate_rules(tally, Thresholds(**thresholds))
    return {format_rule(rule): (rule.probability, rule.changed, rule.seen) for rule in rules}


def test_equation_2_on_a_worked_example():
    """With θ1 = 20, only ホントーニ has a context of four that is seen often enough.

    `N t _ n` is seen 40 + 12 + 13 times and changes 30 + 3 + 2 times. Without the 40 that the
    longer rule took, that is 5 in 25, and not 35 in 65. Nothing is left for shorter contexts
    but the last three words, which share none: 9 in 30.
    """
    assert learn([
        ("ホントーニ", "ホントニ", 30, 40),
        ("ホントーノ", "ホントノ", 3, 12),
        ("ベントーナ", "ベントナ", 2, 13),
        ("ガッコー", "ガッコ", 6, 10),
        ("ソーダ", "ソダ", 2, 10),
        ("ローマ", "ロマ", 1, 10),
    ]) == {
        "o: → o / N t _ n i": (0.75, 30, 40),
        "o: → o / N t _ n": (0.2, 5, 25),
        "o: → o": (0.3, 9, 30),
    }  # fmt: skip


@pytest.mark.parametrize(
    ("changed", "seen", "rules"), [(2, 20, 1), (10, 19, 0), (2, 21, 0), (20, 20, 1)]
)
def test_both_thresholds_are_inclusive(changed, seen, rules):
    assert len(learn([("ガッコー", "ガッコ", changed, seen)])) == rules


def test_a_context_that_seldom_changes_is_an_exception_to_a_shorter_rule():
    rows = [("ガッコー", "ガッコ", 1, 50), ("ソーダ", "ソダ", 5, 10), ("ローマ", "ロマ", 5, 10)]
    assert learn(rows) == {"o: → o": (0.5, 10, 20), "o: → o / q k _ #": (0, 1, 50)}


def test_a_change_of_one_word_can_be_kept_out():
    rows = [("ニッポン", "ニホン", 20, 40)]
    assert list(learn(rows)) == ["q p → h / n i _ o N"]
    assert learn(rows, min_words=2) == {}


# Each word's spoken forms under five known rules, two of which meet in タイイキセイ.
KNOWN = {
    "オンセイ": {"オンセー": 0.9, "オンセイ": 0.1},
    "ケイサン": {"ケーサン": 0.6, "ケイサン": 0.4},
    "マイニチ": {"マインチ": 0.35, "マイニチ": 0.65},
    "アマリ": {"アンマリ": 0.25, "アマリ": 0.75},
    "タイイキセイ": {
        "タイキセー": 0.45,
        "タイキセイ": 0.05,
        "タイイキセー": 0.45,
        "タイイキセイ": 0.05,
    },
    "ネコ": {"ネコ": 1},
    "ノ": {"ノ": 1},
}


@pytest.mark.parametrize("space", [" ", ""])
def test_known_probabilities_are_recovered_through_the_command(cli, tmp_path, space):
    rng = random.Random(7)
    rows = []
    for _ in range(3000):
        words = rng.choices(list(KNOWN), k=8)
        spoken = [rng.choices(list(KNOWN[word]), list(KNOWN[word].values()))[0] for word in words]
        rows.append(f"{' '.join(words)}\t{space.join(spoken)}\n")
    result = cli("train", "rules", "-", "--output", tmp_path / "out.yaml", input="".join(rows))
    assert (result.returncode, result.stdout) == (0, "")
    learned = load_rules([str(tmp_path / "out.yaml")])
    for word, forms in KNOWN.items():
        assert learned.variants(word) == pytest.approx(forms, abs=0.03)


def test_an_export_with_text_a_header_and_a_bad_row(cli, tmp_path):
    rows = ["a,発音形,基本形", *["x,ガッコ,学校"] * 6, *["x,ガッコー,学校"] * 18, "x,gakko,学校"]
    (tmp_path / "talks.csv").write_bytes("\r\n".join(rows).encode("cp932"))
    result = cli("train", "rules", tmp_path / "talks.csv", "--columns", "3,2")
    assert (
        '  - {rule: "o: → o / q k _ #", probability: 0.25, kinds: [chinese noun], changed: 6, '
        'seen: 24, example: "学校 ガッコー → ガッコ"}\n'
    ) in result.stdout
    assert "talks.csv, line 26: the spoken form 'gakko' is not kana" in result.stderr


@pytest.mark.parametrize(
    "row", ["ガッコー\tガッコ", "T1\tガッコー\tガッコ\t^ガ[ッコ$", "ガッコー\tガッコ\tfast"]
)
def test_the_columns_are_found(tmp_path, row):
    (tmp_path / "talks.tsv").write_text(f"{row}\n", encoding="utf-8")
    tally = count_transcripts([str(tmp_path / "talks.tsv")], None, pytest.fail)
    assert tally.counts == {Use("ガッコー", "ガッコ"): 1}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["corpus.tsv"], "line 1: column 1 must hold"),
        (["corpus.tsv", "--columns", "1"], "two column numbers"),
        (["corpus.tsv", "-o", "corpus.tsv"], "is an input file"),
        ([], "FILE or --unidic"),
        (["corpus.tsv", "--text", "."], "--text needs --unidic"),
    ],
)
def test_a_mistake_gets_one_line(cli, tmp_path, arguments, cause):
    corpus = tmp_path / "corpus.tsv"
    corpus.write_text("学校\n", encoding="utf-8")
    result = cli("train", "rules", *[corpus if a == corpus.name else a for a in arguments])
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert cause in result.stderr


def test_each_form_of_a_lemma_counts_once():
    def row(lemma, kana, form, pron, written, **others):
        blank = Features._make("*" * len(Features._fields))._replace(pos1="名詞", origin="漢")
        return blank._replace(
            lemma=lemma,
            lemma_kana=kana,
            form_base=form,
            pron_base=pron,
            orth_base=written,
            **others,
        )

    lemmas = group_lemmas([
        row("本当", "ホントウ", "ホントウ", "ホントー", "本当"),
        row("本当", "ホントウ", "ホントウ", "ホントー", "ほんとう"),
        row("本当", "ホントウ", "ホント", "ホント", "ほんと"),
        row("本当", "ホントウ", "ホントウ", "ボントー", "本当", initial_form="濁音形"),
        row("読む", "ヨム", "ヨム", "ヨム", "読む", conjugation_type="五段-マ行"),
        row("読む", "ヨム", "ヨメル", "ヨメル", "読める", conjugation_type="下一段-マ行"),
        row("ブック-book", "ブック", "ブック", "ブック", "ブック", origin="外"),
        row("ブック-book", "ブック", "ブックス", "ブックス", "ブックス", origin="外"),
    ])  # fmt: skip
    assert {kind: tally.counts for kind, tally in count_lemmas(lemmas).items()} == {
        "long chinese noun": {Use("ホントー", "ホントー"): 1, Use("ホントー", "ホント"): 1},
        "short loan noun": {Use("ブック", "ブック"): 1},
    }
