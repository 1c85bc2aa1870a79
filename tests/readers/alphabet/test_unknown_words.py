"""What reaches the English network, and how."""

import base64
from random import Random

import pytest

from tts_frontend.readers.alphabet.english import model
from tts_frontend.readers.alphabet.english.network import Network
from tts_frontend.readers.alphabet.keys import is_in_key


def coined(seed, count, most_syllables=4):
    rng = Random(seed)
    onsets = ["bl", "fr", "v", "st", "gl", "pr", "th"]
    return [
        "".join(
            rng.choice(onsets) + rng.choice("aiueo") for _ in range(rng.randint(3, most_syllables))
        )
        for _ in range(count)
    ]


@pytest.fixture
def batches(monkeypatch):
    """The words of each run of the network."""
    seen, paths = [], Network.paths

    def noting(self, spellings):
        seen.append([one.word for one in spellings])
        return paths(self, spellings)

    monkeypatch.setattr(Network, "paths", noting)
    return seen


def test_a_word_has_exactly_the_same_scores_alone_and_among_others():
    words = sorted([*coined(1, 60, 13), "Sleuth", "o'clock", "xq", "a"], key=len, reverse=True)
    english = model.load_model()
    assert english.read_together(words) == list(map(english.read, words))


def test_the_unknown_words_of_a_passage_go_together_and_once(frontend, batches):
    words = coined(2, 60)
    frontend.read(" ".join(words))
    assert len(batches) < 6
    assert sorted(word for batch in batches for word in batch) == sorted(set(words))


@pytest.mark.parametrize("encode", [base64.b64encode, base64.urlsafe_b64encode, base64.b16encode])
def test_encoded_bytes_never_reach_the_network(frontend, batches, encode):
    frontend.read(encode(Random(3).randbytes(1500)).decode())
    assert not batches


@pytest.mark.parametrize(
    ("text", "kana"),
    [
        ("ハッシュはa1dead2cです", "ディーイーエーディー"),
        ("550e8400-face-41d4-a716-446655440000", "ナナイチロクヨンヨンロクロク"),
        ("コミット3f9a2c1", "サンエフキューエーニーシーイチ"),
        ("ghp_Xk29ZqLm8RtV3bNc7WdY", "エックスケーニーキューゼット"),
        ("550e8400-face-41d4-a716-446655440000", "エフエーシーイー"),
        ("キーはsk-Xq7cat9ZkT2mWv4RbN8pです", "シーエーティー"),
        ("https://example.com/blog/Xq7cat9ZkT2mWv4RbN8p", "シーエーティー"),
    ],
)
def test_the_letters_of_a_key_are_spelled(frontend, text, kana):
    assert kana in frontend.kana(text)


@pytest.mark.parametrize(
    "text",
    [
        "getElementsByTagNameNS",
        "isAtEndOfMyRowOrNot",
        "NVIDIA-GeForce-RTX-4090-Ti",
        "iPhone15ProMax256GB",
        "Llama-3-8B-Instruct-Q4_K_M",
        "x86_64-linux-gnu",
        "release/Xq7t9ZkT2mWv4RbN8pL3",
        "facade2024",
    ],
)
def test_names_are_no_keys(text):
    assert not is_in_key(text, 0)
