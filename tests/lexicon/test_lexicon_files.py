import math
import re
import unicodedata
from collections import defaultdict

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend.errors import FrontendError
from tts_frontend.kana import MORA_PHONEMES
from tts_frontend.lexicon import Expander
from tts_frontend.lexicon.convert import expand_lexicon
from tts_frontend.lexicon.parsing import read_lexicon
from tts_frontend.lexicon.phonesets import PHONE_SETS

KIT = """
a i u e o a: i: u: e: o: N q b by ch d dy f g gy h hy j k ky m my n ny p py r ry s sh t
ts w y z
"""
MFA = """
a aː b bʲ bʲː bː c cː d dz dzː dʑ dʑː dʲ dʲː dː e eː h hː i iː j k kː m mʲ mʲː mː n nː o
oː p pʲ pʲː pː s sː t ts tsː tɕ tɕː tʲ tʲː tː v vʲ w wː z ç çː ŋ ɕ ɕː ɟ ɟː ɡ ɡː ɨ ɨː ɯ
ɯː ɰ̃ ɲ ɲː ɴ ɸ ɸʲ ɸʲː ɸː ɾ ɾʲ ɾʲː ɾː ʑ ʔ
"""
KIT_PHONES, MFA_PHONES = set(KIT.split()), set(MFA.split())
AWKWARD = """帯域\tタイイキ
音声\tオンセイ
一日\tイチニチ|ツイタチ
鼻血\tハナヂ|ハナジ
New York\tニューヨーク
New　York\tニューヨーク
ＴＶ\tティーヴィー|ティービー
TV\tテレビ
'tis\tティズ
<s>\tエス
[笑]\tワライ
んー\tンー
ー\tー
やはり
"""


def awkward(convert, form, pattern):
    """Each word's numbers and phones, from lines that must all have the format's shape."""
    lines = convert(AWKWARD, form, rules=None, threshold=0, sentence_marks=False)
    words = defaultdict(list)
    for line in lines:
        fields = re.fullmatch(pattern, line)
        assert fields, line
        words[fields["word"]].append((float(fields["number"] or 0), fields["phones"].split(" ")))
    for entries in words.values():
        assert len({tuple(phones) for _, phones in entries}) == len(entries)
    assert "New_York" in words and "やはり" in words
    return words


def test_kaldi(convert):
    words = awkward(convert, "kaldi", r"(?P<word>\S+)\t(?P<number>\d\.\d+)\t(?P<phones>\S+( \S+)*)")
    assert "<s>" not in words and convert.left_out == [10, 13]
    for entries in words.values():
        assert max(p for p, _ in entries) == 1 and min(p for p, _ in entries) > 0
        assert all(re.fullmatch("[a-zN]+:?", phone) for _, phones in entries for phone in phones)


def test_julius(convert):
    line = r"(?P<word>\S+)\t(@(?P<number>-?\d+\.\d+)\t\S+\t)?\[[^\]]+\]\t(?P<phones>.+)"
    for entries in awkward(convert, "julius", line).values():
        assert sum(10**logarithm for logarithm, _ in entries) == pytest.approx(1, abs=1e-4)
        assert all(set(phones) <= KIT_PHONES for _, phones in entries)
    assert convert.left_out == [11, 13]


def test_htk(convert):
    line = r"(?P<word>[^\s'\"]\S*)\t\[\S+\]\t(?P<number>\d\.\d+)\t(?P<phones>.+)"
    words = awkward(convert, "htk", line)
    assert "\\'tis" in words
    assert list(words) == sorted(words, key=lambda word: word.lstrip("\\").encode())
    for entries in words.values():
        assert sum(p for p, _ in entries) == pytest.approx(1, abs=1e-4)
        assert all(set(phones) <= KIT_PHONES for _, phones in entries)


def test_mfa(convert):
    words = awkward(convert, "mfa", r"(?P<word>\S+)\t(?P<number>\d\.\d+)\t(?P<phones>.+)")
    for word, entries in words.items():
        assert unicodedata.normalize("NFKC", word) == word
        assert max(p for p, _ in entries) == 1 and min(p for p, _ in entries) >= 0.01
        assert all(set(phones) <= MFA_PHONES for _, phones in entries)


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("tsv", ["一日\tイチニチ\t0.6109", "一日\tイチンチ\t0.3891"]),
        ("kaldi", ["一日\t1.0\ti ch i n i ch i", "一日\t0.636929\ti ch i N ch i"]),
        ("htk", ["一日\t[一日]\t0.6109\ti ch i n i ch i", "一日\t[一日]\t0.3891\ti ch i N ch i"]),
        ("mfa", ["一日\t1.0\ti tɕ i ɲ i tɕ i", "一日\t0.636929\ti tɕ i ɲ tɕ i"]),
        ("julius", [
            "一日\t@-0.214030\tイチニチ\t[一日]\ti ch i n i ch i",
            "一日\t@-0.409939\tイチンチ\t[一日]\ti ch i N ch i",
        ]),
    ],
)  # fmt: skip
def test_exact_lines(convert, form, expected):
    assert convert("一日\tイチニチ\n", form, sentence_marks=False) == expected


def test_a_lone_julius_pronunciation_has_no_probability(convert):
    assert convert("音声\tオンセイ\n", "julius")[2:] == ["音声\t[音声]\to N s e:"]


def test_the_weight_multiplies_log_probabilities(convert):
    lines = convert("一日\tイチニチ\n", "julius", weight=3)
    assert float(lines[-1].split("\t")[1][1:]) == pytest.approx(3 * math.log10(0.3891))
    assert convert("一日\tイチニチ\n", weight=2)[0] == "一日\tイチニチ\t0.373198"


@pytest.mark.parametrize(
    ("phone_set", "kana", "phones"),
    [
        ("full", "ヴァッキョー", "v a q ky o:"),
        ("csj", "ヴァテュクァグァフュ", "b a ch u k u a g u a hy u"),
        ("openjtalk", "ヴァッキョー", "v a cl ky o o"),
        ("julius", "ヴァテュババア", "b a ch u b a b a a"),
        ("julius", "スッゴイバッグンンダ", "s u g o i b a q g u N d a"),
        ("julius", "クァフュ", "k u a hy u"),
        ("mfa", "シンブン", "ɕ i m b ɯ ɴ"),
        ("mfa", "ザンネン", "dz a nː e ɴ"),
        ("mfa", "ニンジャ", "ɲ i ɲ dʑ a"),
        ("mfa", "フジサンロク", "ɸ ɯ ʑ i s a n ɾ o k ɯ"),
        ("mfa", "トッキュー", "t o cː ɨː"),
        ("mfa", "ホンヤッ", "h o ɰ̃ j a ʔ"),
    ],
)
def test_phone_sets(phone_set, kana, phones):
    assert " ".join(PHONE_SETS[phone_set](kana)) == phones


@pytest.mark.parametrize("before", ["", "ン", "ッ", "ア"])
def test_every_mora_stays_within_the_phones_of_the_pretrained_models(before):
    for mora in MORA_PHONEMES:
        assert set(PHONE_SETS["julius"](f"{before}{mora}ーー")) <= KIT_PHONES
        assert set(PHONE_SETS["mfa"](f"{before}{mora}ーー")) <= MFA_PHONES


@pytest.mark.parametrize(
    "text",
    [
        "帯域\tタイイキ\n猫\tネコ\n",
        "単語,読み\r\n帯域,たいいき\r\n\r\n猫,ねこ\r\n",
        "帯域 タイイキ\n猫 ネコ\n",
        "帯域\tタイイキ\t名詞\n猫\tネコ\t名詞\n帯域\n",
        "帯域 t a i i k i\n猫  n e k o\n",
        "帯域\t1.0\tt a i i k i\n猫\t1.0 0.2 1.1 0.9\tn e k o\n",
        "帯域\t[帯域]\tt a i i k i\n猫 @0 ネコ {猫} :0.5 n e k o\n",
        "帯域 [帯域] 1.0 t a i i k i\n猫 [] 1.0 n e k o sp\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "euc_jp"])
def test_every_kind_of_input_gives_the_same_table(convert, text, encoding):
    expected = ["帯域\tタイイキ\t0.5218", "帯域\tタイキ\t0.4782", "猫\tネコ\t1.0"]
    assert convert(text, encoding=encoding) == expected


@pytest.mark.parametrize("form", ["tsv", "kaldi", "julius", "htk"])
def test_output_read_again_keeps_its_probabilities(convert, form):
    written = "\n".join(convert("一日\tイチニチ\n猫\tネコ\n", form))
    rows = [line.split("\t") for line in convert(written, rules=())]
    expected = {"イチニチ": 0.6109, "イチンチ": 0.3891, "ネコ": 1}
    assert {kana: float(p) for _, kana, p in rows} == pytest.approx(expected, abs=1e-5)


def test_a_julius_dictionary_keeps_its_names_silences_and_class_shares(convert):
    lines = [
        "<s>\t[]\tsilB",
        "</s>\t[。]\tsilE",
        "、+補助記号\t[、]\tsp",
        "猫+名詞\t{ねこ}\tn e k o",
        "<地名>\t@-2.000000\tナラ\t[奈良]\tn a r a",
        "<地名>\t@-1.000000\tミエ\t[三重]\tm i e",
    ]
    assert convert("\n".join(lines), "julius") == lines
    assert convert("\n".join(lines[:4]), "kaldi") == [
        "、+補助記号\t1.0\tsp",
        "猫+名詞\t1.0\tn e k o",
    ]
    assert convert.left_out == [1, 2]


def test_a_kaldi_lexicon_keeps_its_noise_words_and_its_phones(convert):
    text = "<unk> spn\nす s\n本当に h o N t o o n i\n切手 k I cl t e\n"
    assert convert(text, "kaldi") == [
        "<unk>\t1.0\tspn",
        "す\t1.0\ts",
        "本当に\t1.0\th o N t o n i",
        "本当に\t0.152073\th o N t o o n i",
        "切手\t1.0\tk I cl t e",
    ]


def test_phrases_are_not_taken_for_phones(convert):
    assert {line.split("\t")[0] for line in convert("plan A\nvitamin E\n")} == {
        "plan A",
        "vitamin E",
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("猫\tネコ\n犬\tinu\n", "line 2: the reading 'inu' is not kana"),
        ("猫\tネコ\n\tイヌ\n", "line 2: the word is empty"),
        ("猫 n e k o\n犬 i n u\ncat k ae t\n", "line 3: 'k ae t' is not Japanese"),
        ("猫 n e k o\n犬 i n u\n鳥\n", "line 3: '鳥' has no phones"),
        ("猫 1.5 n e k o\n", "line 1: the probability"),
    ],
)
def test_a_bad_line_is_named(convert, text, cause):
    with pytest.raises(FrontendError, match=f"words.txt, {cause}"):
        convert(text)


FIELDS = [
    "猫",
    "ネコ",
    "n e k o",
    "sp",
    "[",
    "]",
    "[猫]",
    "@-1",
    "@1e999",
    "0.5",
    "0",
    "1e-400",
    '"',
]


@given(st.lists(st.sampled_from([*FIELDS, *" \t\n,|"]), max_size=12).map("".join))
def test_any_file_is_refused_or_expanded(frontend, tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "fuzzed-lexicon.txt"
    path.write_text(text, encoding="utf-8")
    try:
        lexicon = read_lexicon(str(path))
    except FrontendError as error:
        assert path.name in str(error)
    else:
        lines = expand_lexicon(lexicon, Expander(frontend), form="julius").lines
        assert all(len(line.split()) >= 3 for line in lines)


def test_the_command_reports_a_word_that_it_cannot_read(cli):
    result = cli("lexicon", "-", "--rules", "csj", input="音声\tオンセイ\n\ue000\n")
    assert (result.returncode, result.stdout) == (0, "音声\tオンセー\t0.9713\n")
    assert "left out standard input, line 2: cannot read" in result.stderr


@pytest.mark.parametrize("arguments", [["--rules", "cjs"], ["--weight", "-1"], []])
def test_the_command_refuses_in_one_line(cli, arguments):
    result = cli("lexicon", "-", *arguments, input="。\n")
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (2, "", 1)
