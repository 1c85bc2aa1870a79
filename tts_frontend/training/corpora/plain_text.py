"""The corpora that have no readings: chat, prose and example sentences."""

import json
import re
import zlib
from collections.abc import Iterator
from pathlib import Path

from tts_frontend.training.corpora.checkouts import files_in, parsing

_SENTENCE = re.compile("[^。]+。?")
_MASKED_NAME = re.compile("<[A-Z]+>")


def chat_lines(checkout: Path) -> Iterator[str]:
    """A tenth of the dialogues is kept unseen, and with it any line that they share."""
    kept: list[str] = []
    unseen: set[str] = set()
    for path in files_in(checkout, "real_persona_chat/dialogues/*.json"):
        with parsing(path) as text:
            lines = [" ".join(said["text"].split()) for said in json.loads(text)["utterances"]]
        if zlib.crc32(path.stem.encode()) % 10:
            kept += lines
        else:
            unseen.update(lines)
    return (line for line in kept if line not in unseen and not _MASKED_NAME.search(line))


def prose_lines(checkout: Path) -> Iterator[str]:
    for split in ("valid", "test"):
        with parsing(_newest(checkout, "jsquad", split)) as text:
            for article in json.loads(text)["data"]:
                for paragraph in article["paragraphs"]:
                    yield from _SENTENCE.findall(paragraph["context"].rpartition("[SEP]")[2])
                    yield from (asked["question"] for asked in paragraph["qas"])
    for task, fields in (("jsts", ("sentence1", "sentence2")), ("jcommonsenseqa", ("question",))):
        with parsing(_newest(checkout, task, "train")) as text:
            rows = [json.loads(line) for line in text.split("\n") if line.strip()]
            yield from (row[field] for row in rows for field in fields)


def everyday_lines(checkout: Path) -> Iterator[str]:
    with parsing(checkout / "train.ja") as text:
        yield from text.replace(" ", "").split("\n")


def _newest(checkout: Path, task: str, split: str) -> Path:
    return files_in(checkout, f"datasets/{task}-v*/{split}-v*.json")[-1]
