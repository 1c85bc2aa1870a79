"""Compiled pieces have no header for the garbage collector, and nothing may write to one."""

import weakref

import pytest

from tts_frontend.pipeline import read_pieces


class Witness:
    pass


@pytest.mark.parametrize("depth", range(44, 56))
def test_pieces_are_freed_from_deep_inside_containers(depth):
    nested = [Witness(), *read_pieces("大阪市北区で3冊買った。")]
    witness = weakref.ref(nested[0])
    for _ in range(depth):
        nested = [nested]
    del nested
    assert witness() is None
