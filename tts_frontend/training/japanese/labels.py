"""The model-labelled tables in `labelled/`."""

from pathlib import Path

from tts_frontend.tables import checked_reading, load_table

FOLDER = Path(__file__).with_name("labelled")
#: A compound's reading when its spelling is better read word by word.
NOT_A_COMPOUND = "-"


def usual_readings() -> dict[str, list[str]]:
    """The readings that a spelling has as a word by itself, commonest first."""

    def parse(word: str, readings: str) -> tuple[str, list[str]]:
        return word, [checked_reading(kana) for kana in readings.split()]

    return dict(load_table(FOLDER / "usual_readings.tsv", 2, parse))


def labelled_phrases() -> list[tuple[str, str, list[str], list[str]]]:
    """Kanji, their reading, phrases in which _ stands for them, and words that tend to be near."""

    def parse(
        kanji: str, kana: str, phrases: str, cues: str
    ) -> tuple[str, str, list[str], list[str]]:
        return kanji, checked_reading(kana), phrases.split(), cues.split()

    return load_table(FOLDER / "phrases.tsv", 4, parse)


def usual_given_names() -> dict[str, str]:
    """The reading that each common given name is likeliest to have."""
    rows = load_table(
        FOLDER / "given_names.tsv", 2, lambda kana, names: (checked_reading(kana), names.split())
    )
    return {name: kana for kana, names in rows for name in names}


def labelled_compounds() -> dict[str, str]:
    def parse(spelling: str, kana: str) -> tuple[str, str]:
        return spelling, kana if kana == NOT_A_COMPOUND else checked_reading(kana)

    return dict(load_table(FOLDER / "compounds.tsv", 2, parse))
