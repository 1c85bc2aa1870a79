"""How many random addresses of Japan Post's list are read exactly, alone and in sentences.

python benchmarks/addresses.py

Needs the train extra. The model holds this list, so this measures the cut, not unseen words.
"""

import random

from tts_frontend import Frontend
from tts_frontend.evaluation.metrics import compare
from tts_frontend.training.japanese.addresses import towns

ADDRESSES = 4000
#: What stands before and after the address, and the reading of each.
FRAMES = [
    ("", "", "", ""),
    ("", "4丁目8番", "", "ヨンチョーメハチバン"),
    ("", "一丁目", "", "イッチョーメ"),
    ("", "15番地", "", "ジューゴバンチ"),
    ("会場は", "にあります。", "カイジョーワ", "ニアリマス"),
    ("祖母は今も", "で暮らす", "ソボワイマモ", "デクラス"),
    ("", "へ送る", "", "エオクル"),
]


def main() -> None:
    chance, frontend = random.Random(5), Frontend()
    exact = 0
    for prefecture, municipality, town in chance.sample(towns(), ADDRESSES):
        names, kana = zip(*chance.choice([prefecture, ()]), *municipality, *town, strict=True)
        before, after, said_before, said_after = chance.choice(FRAMES)
        said = frontend.kana("".join([before, *names, after]))
        exact += not compare(said, "".join([said_before, *kana, said_after])).distance
    print(f"{100 * exact / ADDRESSES:.1f}% of {ADDRESSES} addresses are exact")


if __name__ == "__main__":
    main()
