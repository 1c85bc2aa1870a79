import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.errors import FrontendError
from tts_frontend.rewrite import DEFAULT_SETS, SHIPPED_SETS, load_rules
from tts_frontend.rewrite.notation import format_rule, parse_rule
from tts_frontend.rewrite.phones import PHONES
from tts_frontend.rewrite.rulefile import parse_rule_set

GOOD = 'version: 1\nrules:\n  - {rule: "o: → o / _ #", probability: 0.3, example: 学校}\n'

tokens = st.sampled_from([*sorted(PHONES), *"aiueo" * 6, "#", "_", "/", "→", "∅", "->"])
stretches = st.lists(tokens, max_size=2).map(" ".join)
rule_texts = st.builds("{} → {} / {} _ {}".format, stretches, stretches, stretches, stretches)
scalars = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=9) | rule_texts
values = scalars | st.lists(scalars, max_size=2)
entries = st.fixed_dictionaries(
    {"rule": rule_texts | values, "probability": st.floats(0, 1) | values},
    optional={"seen": values, "example": values, "kinds": values, "words": values},
)


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "mine.yaml"
    path.write_bytes(text.encode(encoding))
    return load_rules([str(path)])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc_jp"])
def test_a_file_in_any_common_encoding(tmp_path, encoding):
    rewriter = load(tmp_path, GOOD.replace("\n", "\r\n"), encoding)
    assert rewriter.variants("ガッコー") == pytest.approx({"ガッコー": 0.7, "ガッコ": 0.3})


def test_an_edited_file_is_read_again(tmp_path):
    load(tmp_path, GOOD)
    assert load(tmp_path, GOOD.replace("0.3", "0.25")).variants("コー")["コ"] == 0.25


@pytest.mark.parametrize("text", ["e i > e: / _ #", "e-i -> e:/_#", "ｅ　ｉ → ｅ： ／ ＿ ＃"])
def test_other_ways_to_type_a_rule(text):
    assert format_rule(parse_rule(text, 1)) == "e i → e: / _ #"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("version: 1", "version: 3", "version 3 is newer"),
        ("_ #", "_ + k", r"\+ needs version: 2"),
        ("example", "kinds", "kinds needs version: 2"),
        ("version: 1", "version: 2\njoins_particles: true", "joins_particles needs version: 1"),
        ("version: 1", "", "must say version: 1"),
        ("rules:", "rule:", "not a rule file"),
        ("rules:", "joins_particles: maybe\nrules:", "true or false"),
        ("example", "exmple", "entry 1 of rules .*unknown key 'exmple'"),
        ("0.3", "30", "entry 1 of rules .*from 0 to 1"),
        ("0.3", ".nan", "from 0 to 1"),
        ("o: →", "ou →", "'ou' is not a phone"),
        ("→ o", "→ o:", "changes nothing"),
        ("→", "", "FROM → TO"),
        ("_ #", "a k a _", "at most 2 phones"),
        ("_ #", "_ # a", "outer end"),
        ("→ o /", "→ ∅ / k", "kana cannot write k #"),
        ("}", "}\n  - {rule: 'o: > o / _ #', probability: 0.5}", "given twice"),
        ("}", "}\n  - rule: a → o / _ k #\n    probability: 1", "line 4: put quotes"),
        ("}", "", "not valid YAML"),
    ],
)
def test_a_mistake_is_named_with_its_file(tmp_path, old, new, cause):
    with pytest.raises(FrontendError, match=f"mine.yaml.*{cause}"):
        load(tmp_path, GOOD.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("example: 学校", "kinds: [chinese nuon]", "'nuon' is no kind of word"),
        ("example: 学校", "kinds: ['']", "is no kind of word"),
        ("example: 学校", "words: []", "one or more names"),
        ("example: 学校", "words: [1]", "one or more names"),
        ("o: →", "o: + k a →", "only in a context"),
        ("_ #", "_ + k a + k", "one . at most"),
        ("rules:", "sounds_out: 2\nrules:", "sounds_out must be a number"),
    ],
)
def test_a_mistake_in_version_2(tmp_path, old, new, cause):
    with pytest.raises(FrontendError, match=f"mine.yaml.*{cause}"):
        load(tmp_path, GOOD.replace("version: 1", "version: 2").replace(old, new))


@pytest.mark.parametrize("source", ["cjs", "", ".", "a\0b", "x" * 5000])
def test_an_unknown_name_lists_the_known_ones(source):
    with pytest.raises(FrontendError, match="csj, read, casual"):
        load_rules([source])


def test_none_is_no_rules():
    assert load_rules(["none"]).sets == load_rules([]).sets == ()


@pytest.mark.parametrize("name", SHIPPED_SETS)
def test_every_shipped_rule_has_an_example_of_one_word(name):
    (rule_set,) = load_rules([name]).sets
    rules = [rule for rule in rule_set.rules if rule.probability]
    if name in ("read", "casual"):
        assert all(rule.kinds or rule.words for rule in rules)
        assert all(rule.seen >= 20 for rule in rules if not rule.words)
    assert name != "csj" or len(rules) == 14
    for rule in rules:
        spelling, standard, arrow, spoken = rule.example.split(" ")
        assert spelling and arrow == "→" and standard != spoken and len(standard) < 20
        assert rule.probability >= 0.1


def test_the_default_set_never_changes_the_sounds_of_a_best_reading():
    def sounds(phones):
        return "".join(phone[0] * 2 if phone.endswith(":") else phone for phone in phones)

    (read,) = load_rules(DEFAULT_SETS).sets
    assert any(rule.probability for rule in read.rules)
    assert all(sounds(r.source) == sounds(r.target) for r in read.rules if r.probability >= 0.5)


def test_casual_says_what_it_counts_and_knows_common_variants(frontend):
    assert "count words, not utterances" in load_rules(["casual"]).sets[0].description
    assert dict(frontend.read("本当", rules=["casual"]).candidates)["ホント"] > 0.1
    assert dict(frontend.read("やはり", rules=["casual"]).candidates)["ヤッパリ"] > 0.1


@given(rule_texts | st.text())
def test_any_text_is_refused_or_is_a_rule_that_can_be_written_back(text):
    try:
        rule = parse_rule(text, 0.5)
    except FrontendError as error:
        assert "\n" not in str(error)
    else:
        assert parse_rule(format_rule(rule), 0.5) == rule


@given(st.lists(entries | values, max_size=3) | values, values, st.sampled_from([1, 2]))
def test_any_document_is_refused_or_holds_probabilities(rules, description, version):
    try:
        parsed = parse_rule_set({"version": version, "rules": rules, "description": description})
    except FrontendError as error:
        assert "\n" not in str(error)
    else:
        assert all(0 <= rule.probability <= 1 for rule in parsed.rules)
