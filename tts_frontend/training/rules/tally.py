"""How often each standard reading was said in each way."""

from collections import Counter


class Tally:
    """Counts by (standard, spoken), so memory grows with the vocabulary and not with the corpus."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, str]] = Counter()
        #: A written word for each pair that differs, for the rules' examples.
        self.spellings: dict[tuple[str, str], str] = {}
        #: Words that were not said, or said too unlike any of their readings to be variants.
        self.left_out = 0

    def add(self, spelling: str, standard: str, spoken: str) -> None:
        self.counts[standard, spoken] += 1
        if standard != spoken:
            self.spellings.setdefault((standard, spoken), spelling)

    def example(self, standard: str, spoken: str) -> str:
        return f"{self.spellings[standard, spoken]} {standard} → {spoken}".strip()

    def varied(self) -> int:
        """How many words were not said as they are read."""
        return sum(self.counts[pair] for pair in self.spellings)
