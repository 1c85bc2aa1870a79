"""What each rule set adds to a lexicon, and how many spoken forms that covers.

python benchmarks/rule_coverage.py DATA/jsut.dev.tsv
"""

import sys
from collections import Counter
from collections.abc import Mapping, Sequence

from tts_frontend import Frontend
from tts_frontend.kana import fold
from tts_frontend.lexicon import Expander
from tts_frontend.rewrite import LEXICON_SETS, SHIPPED_SETS, THRESHOLD, load_rules
from tts_frontend.textfiles import read_rows
from tts_frontend.training.rules.lemmas import unidic_lemmas
from tts_frontend.training.rules.transcripts import aligned_words

SETTINGS = [
    ((), THRESHOLD),
    *(((name,), THRESHOLD) for name in SHIPPED_SETS),
    (LEXICON_SETS, 0.2),
    (LEXICON_SETS, THRESHOLD),
    (LEXICON_SETS, 0.05),
]

#: A written word with its standard readings.
Entry = tuple[str, tuple[str, ...]]


def transcript_forms(path: str) -> Counter[tuple[Entry, str]]:
    """How each word was said. Its entry holds the reading that is closest to that."""
    forms: Counter[tuple[Entry, str]] = Counter()
    left_out = 0
    for row in read_rows(path):
        for word, aligned in aligned_words(row.cells[1], row.cells[2]):
            if aligned:
                forms[(word.spelling, (aligned.standard,)), aligned.spoken] += 1
            else:
                left_out += 1
    varied = sum(count for ((_, given), said), count in forms.items() if said not in given)
    print(f"\n{forms.total():,} spoken words, {varied} varied, {left_out} misread and left out")
    return forms


def report(entries: Sequence[Entry], forms: Mapping[tuple[Entry, str], int]) -> None:
    """`as sounds` ignores the difference between イイ and イー, which the transcripts make."""
    frontend = Frontend()
    print("| Rules | Threshold | Growth | Covered | Covered as sounds |\n|---|---|---|---|---|")
    for rules, threshold in SETTINGS:
        expander = Expander(frontend, rules=rules, threshold=threshold)
        lexicon = {
            (word, given): [kana for kana, _ in expander.expand(word, [(r, 1) for r in given])]
            for word, given in entries
        }
        growth = sum(map(len, lexicon.values())) / len(entries) - 1
        exact = sum(count for (entry, said), count in forms.items() if said in lexicon[entry])
        alike = sum(
            count
            for (entry, said), count in forms.items()
            if fold(said, strict=True) in [fold(kana, strict=True) for kana in lexicon[entry]]
        )
        total = sum(forms.values())
        shares = f"{growth:.1%} | {exact / total:.2%} | {alike / total:.2%}"
        print(f"| {', '.join(rules) or 'none'} | {threshold} | {shares} |")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    forms = transcript_forms(sys.argv[1])
    report(list({entry for entry, _ in forms}), forms)

    sets = load_rules(SHIPPED_SETS).sets
    named = {word for rule_set in sets for rule in rule_set.rules for word in rule.words}
    lemmas = [lemma for lemma in unidic_lemmas() if lemma.held_out and lemma.spelling not in named]
    entries = {(lemma.spelling, (lemma.standard,)): lemma.spoken_variants for lemma in lemmas}
    variants = Counter((entry, variant) for entry in entries for variant in entries[entry])
    print(f"\n{len(entries):,} UniDic lemmas kept out of training, {len(variants)} variants")
    report(list(entries), variants)


if __name__ == "__main__":
    main()
