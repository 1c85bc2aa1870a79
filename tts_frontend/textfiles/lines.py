"""Decode a file or standard input as it arrives."""

import codecs
import os
import sys
from collections.abc import Iterator
from itertools import chain

from tts_frontend.errors import FrontendError
from tts_frontend.textfiles.encoding import (
    codec_named,
    detect_encoding,
    encoding_name,
    is_undecided,
    marked_encoding,
)

FilePath = str | os.PathLike[str]

_BLOCK_BYTES = 1 << 16
_BOM = "\ufeff"


def file_name(path: FilePath) -> str:
    """What messages call the file."""
    return "standard input" if path == "-" else os.fspath(path)


def read_text(path: FilePath, encoding: str | None = None) -> str:
    """The whole file, with every line ended by "\\n"."""
    return "".join([f"{line}\n" for line in read_lines(path, encoding)])


def read_lines(path: FilePath, encoding: str | None = None) -> Iterator[str]:
    """Lines without their ends, each as soon as it has arrived. "-" is standard input.

    The encoding is detected unless it is given.
    """
    return decode_lines(read_blocks(path), file_name(path), encoding)


def decode_lines(
    blocks: Iterator[bytes], name: str, encoding: str | None, *, past_damage: bool = False
) -> Iterator[str]:
    """With `past_damage`, bytes that the encoding lacks become U+FFFD."""
    codec = None if encoding is None else codec_named(encoding)
    count = 0
    try:
        for lines in _split(_decode(blocks, codec, "replace" if past_damage else "strict")):
            yield from lines
            count += len(lines)
    except _UnreadableError:
        raise
    except FrontendError as error:
        raise FrontendError(f"{name}: {error}") from None
    except _UndecodableError as error:
        raise FrontendError(f"{name}, line {count + 1}: {error}") from None


class _UnreadableError(FrontendError):
    """The file cannot be opened or read. The message names it."""


class _UndecodableError(Exception):
    """The line after those handed out so far holds bytes that its encoding lacks."""


def read_blocks(path: FilePath) -> Iterator[bytes]:
    try:
        if path != "-":
            with open(path, "rb", buffering=0) as file:
                yield from iter(lambda: file.read(_BLOCK_BYTES), b"")
        elif sys.stdin is None:
            raise OSError("it is closed")
        else:
            read = sys.stdin.buffer.read1  # type: ignore[union-attr]
            yield from iter(lambda: read(_BLOCK_BYTES), b"")
    except OSError as error:
        raise _UnreadableError(f"{file_name(path)}: {error.strerror or error}") from None


def _decode(blocks: Iterator[bytes], given: str | None, errors: str) -> Iterator[str]:
    head = next(blocks, b"")
    while 0 < len(head) < 4 and b"\n" not in head and (more := next(blocks, b"")):
        head += more
    blocks = chain([head], blocks)
    encoding = marked_encoding(head, given)
    if encoding is None:
        blocks = _whole_lines(blocks)
        for block in blocks:
            if not is_undecided(block):
                encoding = detect_encoding(block)
                blocks = chain([block], blocks)
                break
            yield block.decode("ascii")
    if encoding is not None:
        yield from _decode_as(encoding, blocks, errors)


def _whole_lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """Cut the blocks again at line ends, which no encoding but UTF-16 has inside a character."""
    pending: list[bytes] = []
    for block in blocks:
        lines, end, rest = block.rpartition(b"\n")
        if end:
            yield b"".join([*pending, lines, end])
            pending = []
        pending.append(rest)
    yield b"".join(pending)


def _decode_as(encoding: str, blocks: Iterator[bytes], errors: str) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)(errors)
    for block in chain(filter(None, blocks), [b""]):
        state = decoder.getstate()
        try:
            yield decoder.decode(block, final=not block)
        except UnicodeError:
            decoder.setstate(state)
            yield _good_start(decoder, block)
            raise _UndecodableError(
                f"not valid {encoding_name(encoding)}; the file is damaged, mixes encodings or is "
                "in another, so name that with --encoding or save it as UTF-8"
            ) from None


def _good_start(decoder: codecs.IncrementalDecoder, block: bytes) -> str:
    characters = []
    for index in range(len(block)):
        try:
            characters.append(decoder.decode(block[index : index + 1]))
        except UnicodeError:
            break
    return "".join(characters)


def _split(texts: Iterator[str]) -> Iterator[list[str]]:
    pending: list[str] = []
    any_line_feed = False
    for text in texts:
        if "\n" in text:
            any_line_feed = True
            *lines, text = "".join([*pending, text]).split("\n")
            pending = []
            yield _trimmed(lines)
        pending.append(text)
    # A lone CR ends lines only in a file without LF, as old Macs wrote them.
    last = "".join(pending).removesuffix("\x1a").lstrip(_BOM)
    if last:
        yield _trimmed([last] if any_line_feed else last.removesuffix("\r").split("\r"))


def _trimmed(lines: list[str]) -> list[str]:
    # Files joined with `cat` have marks in the middle.
    return [line.rstrip("\r").lstrip(_BOM) for line in lines]
