from pathlib import Path

import pytest

from tests.released.surface import surface

LISTS = sorted(Path(__file__).parent.glob("*/surface.txt"))


@pytest.mark.parametrize("path", LISTS, ids=lambda path: path.parent.name)
def test_all_that_a_release_offered_is_still_there(path):
    released, today = path.read_text(encoding="utf-8").splitlines(), set(surface())
    assert "tts-frontend read takes --accent" in released
    assert [line for line in released if line not in today] == []
