"""`make corpora`: python -m tts_frontend.training.corpora SOURCES DATA."""

import argparse
import sys
from pathlib import Path

from tts_frontend.errors import FrontendError
from tts_frontend.training.corpora.build import build_corpora


def main() -> int:
    parser = argparse.ArgumentParser("make corpora", description=__doc__)
    parser.add_argument("sources", type=Path, help="the folder that holds the checkouts")
    parser.add_argument("data", type=Path, help="the folder to write")
    arguments = parser.parse_args()
    try:
        for line in build_corpora(arguments.sources, arguments.data):
            print(line, file=sys.stderr)
    except (FrontendError, OSError) as error:
        print(f"make corpora: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
