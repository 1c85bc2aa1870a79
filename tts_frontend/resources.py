"""Where `rules/` and `models/` are, in a checkout and in an installed wheel alike."""

from pathlib import Path

from tts_frontend.errors import FrontendError

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES_DIR = _ROOT / "rules"
MODELS_DIR = _ROOT / "models"


def read_table_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise FrontendError(f"{path}: cannot be read as UTF-8 text ({error})") from error
