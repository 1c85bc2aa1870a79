"""The page's files. They are held in memory, so no path of a request reaches the disk."""

from pathlib import Path
from typing import NamedTuple

_FOLDER = Path(__file__).with_name("static")
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}


class StaticFile(NamedTuple):
    body: bytes
    content_type: str


def load_files() -> dict[str, StaticFile]:
    """By the path that each is served at."""
    files = {
        f"/page/{path.name}": StaticFile(path.read_bytes(), _TYPES[path.suffix])
        for path in _FOLDER.iterdir()
        if path.suffix in _TYPES
    }
    files["/"] = files.pop("/page/index.html")
    return files
