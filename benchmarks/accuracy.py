"""Error rates beside the peers', and how well `confidence` is calibrated.

python benchmarks/accuracy.py DATA/jsut.dev.tsv ... [--plot docs/reliability.png]

Needs the benchmark extra. haqumei gets the better of its two spellings of 言う on each file.
"""

import argparse
from collections.abc import Callable
from pathlib import Path

import haqumei
import pyopenjtalk

from tts_frontend import Frontend
from tts_frontend.evaluation.metrics import calibration_error, compare, error_rate, reliability
from tts_frontend.evaluation.references import Reference, read_references
from tts_frontend.evaluation.report import confidences, score
from tts_frontend.kana import to_katakana
from tts_frontend.tagging.tagger import tag

Reader = Callable[[str], str]


def unidic_alone(text: str) -> str:
    return "".join(word.pron or to_katakana(word.surface) for word in tag(text))


def readers() -> dict[str, list[Reader]]:
    as_yuu = haqumei.Haqumei(normalize_iu=haqumei.IuPronunciation.YuuBase)
    return {
        "tts-frontend": [Frontend().kana],
        "haqumei": [haqumei.Haqumei().g2k, as_yuu.g2k],
        "pyopenjtalk-plus": [lambda text: pyopenjtalk.g2p(text, kana=True)],
        "UniDic alone": [unidic_alone],
    }


def cer_and_exact(read: Reader, rows: list[Reference]) -> tuple[float, float]:
    matches = [compare(read(row.text), row.reading) for row in rows]
    exact = sum(match.distance == 0 for match in matches) / len(matches)
    return 100 * error_rate(matches), 100 * exact


def plot(files: dict[str, list[Reference]], path: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(5.5, 5), layout="constrained")
    axes = figure.subplots()
    axes.plot([0, 1], [0, 1], color="grey", linestyle=":", label="perfect")
    frontend = Frontend()
    for name, rows in files.items():
        outcomes = confidences([score(frontend, row) for row in rows])
        sizes, confidence, accuracy = zip(*reliability(outcomes), strict=True)
        label = f"{name} (ECE {calibration_error(outcomes):.3f})"
        axes.plot(confidence, accuracy, linewidth=1, label=label)
        axes.scatter(confidence, accuracy, s=sizes, alpha=0.6)
    axes.set(xlabel="confidence (dot area: sentences in the bin)", ylabel="share read exactly")
    axes.legend(loc="lower right")
    figure.savefig(path, dpi=100)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+")
    parser.add_argument("--plot", metavar="PNG", help="draw the reliability plot instead")
    arguments = parser.parse_args()
    files = {Path(path).stem: list(read_references(path)) for path in arguments.files}
    if arguments.plot:
        plot(files, arguments.plot)
        return
    compared = readers()
    print("CER % (exact %)", *compared, sep="\t")
    for name, rows in files.items():
        best = [min(cer_and_exact(read, rows) for read in ways) for ways in compared.values()]
        print(name, *(f"{cer:.2f} ({exact:.1f})" for cer, exact in best), sep="\t")


if __name__ == "__main__":
    main()
