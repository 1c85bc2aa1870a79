"""Where `rules/` and `models/` are, in a checkout and in an installed wheel alike."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES_DIR = _ROOT / "rules"
MODELS_DIR = _ROOT / "models"
