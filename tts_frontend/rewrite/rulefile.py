"""Reads and checks a YAML rule file."""

import re
from pathlib import Path
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.rewrite.kinds import parse_kind
from tts_frontend.rewrite.notation import format_rule, parse_rule
from tts_frontend.rewrite.rule import Rule, RuleSet
from tts_frontend.textfiles import load_yaml, read_lines

FORMAT_VERSION = 2

#: By version.
_FILE_KEYS: dict[int, tuple[str, ...]] = {
    1: ("version", "description", "joins_particles", "rules", "exceptions"),
    2: ("version", "description", "sounds_out", "rules", "exceptions"),
}
_RULE_KEYS = {
    1: ("rule", "probability", "changed", "seen", "example"),
    2: ("rule", "probability", "kinds", "words", "changed", "seen", "example"),
}
_UNQUOTED_EDGE = re.compile(r"[ -]*rule: +[^\"'#_]*_[^\"'#]* #\s*")


def read_rule_file(path: Path) -> RuleSet:
    document = load_yaml(path)
    try:
        if path.is_file():
            _refuse_lost_edges(path)
        return parse_rule_set(document)
    except FrontendError as error:
        raise FrontendError(f"{path}: {error}") from None


def parse_rule_set(document: Any) -> RuleSet:
    if not isinstance(document, dict) or "rules" not in document:
        raise FrontendError("not a rule file, which has the keys version and rules")
    version = _version(document.get("version"))
    _check_keys(document, _FILE_KEYS, version)
    joins_particles = document.get("joins_particles", False)
    if not isinstance(joins_particles, bool):
        raise FrontendError("joins_particles must be true or false")
    rules = _entries(document, "rules", version) + _entries(document, "exceptions", version)
    _refuse_repeats(rules)
    sounds_out = _probability(document, "sounds_out") if "sounds_out" in document else 0.0
    description = _text(document, "description")
    return RuleSet(tuple(rules), joins_particles, description, version > 1, sounds_out)


def _refuse_lost_edges(path: Path) -> None:
    """YAML would take the # for a comment, and the rule would apply too widely."""
    for number, line in enumerate(read_lines(path), 1):
        if line.rstrip().endswith("#") and _UNQUOTED_EDGE.fullmatch(line):
            raise FrontendError(f"line {number}: put quotes around a rule that ends in #")


def _version(version: Any) -> int:
    if type(version) is not int or version < 1:
        raise FrontendError("the file must say version: 1 or version: 2")
    if version > FORMAT_VERSION:
        raise FrontendError(
            f"rule file version {version} is newer than version {FORMAT_VERSION}, "
            "which this tts-frontend reads; upgrade it"
        )
    return version


def _check_keys(mapping: dict[Any, Any], keys: dict[int, tuple[str, ...]], version: int) -> None:
    for key in mapping:
        if key in keys[version]:
            continue
        if other := next((number for number, known in keys.items() if key in known), None):
            raise FrontendError(f"{key} needs version: {other}")
        raise FrontendError(f"unknown key {key!r}; the keys are {', '.join(keys[version])}")


def _entries(document: dict[Any, Any], section: str, version: int) -> list[Rule]:
    entries = document.get(section)
    if not isinstance(entries, list | None):
        raise FrontendError(f"{section} must be a list")
    rules = []
    for number, entry in enumerate(entries or (), 1):
        try:
            rules.append(_rule(entry, version, is_exception=section == "exceptions"))
        except FrontendError as error:
            text = entry.get("rule") if isinstance(entry, dict) else None
            shown = f" ({text[:60]!r})" if isinstance(text, str) else ""
            raise FrontendError(f"entry {number} of {section}{shown}: {error}") from None
    return rules


def _rule(entry: Any, version: int, *, is_exception: bool) -> Rule:
    if not isinstance(entry, dict) or not isinstance(entry.get("rule"), str):
        raise FrontendError('an entry looks like {rule: "o: → o / _ #", probability: 0.3}')
    _check_keys(entry, _RULE_KEYS, version)
    if is_exception and "probability" in entry:
        raise FrontendError("an exception has no probability")
    probability = 0.0 if is_exception else _probability(entry, "probability")
    kinds = _names(entry, "kinds")
    for kind in kinds:
        parse_kind(kind)
    return parse_rule(entry["rule"], probability, by_word=version > 1)._replace(
        kinds=kinds,
        words=_names(entry, "words"),
        seen=_count(entry, "seen"),
        changed=_count(entry, "changed"),
        example=_text(entry, "example"),
    )


def _probability(mapping: dict[Any, Any], key: str) -> float:
    if type(mapping.get(key)) not in (int, float) or not 0 <= mapping[key] <= 1:
        raise FrontendError(f"{key} must be a number from 0 to 1")
    return float(mapping[key])


def _names(entry: dict[Any, Any], key: str) -> tuple[str, ...]:
    if key not in entry:
        return ()
    names = entry[key] if isinstance(entry[key], list) else [entry[key]]
    if not names or not all(isinstance(name, str) for name in names):
        raise FrontendError(f"{key} must be a list of one or more names")
    return tuple(names)


def _count(entry: dict[Any, Any], key: str) -> int:
    value = entry.get(key, 0)
    if type(value) is not int or value < 0:
        raise FrontendError(f"{key} must be a whole number")
    return value


def _text(mapping: dict[Any, Any], key: str) -> str:
    value = mapping.get(key) or ""
    if not isinstance(value, str):
        raise FrontendError(f"{key} must be text; put quotes around it")
    return value


def _refuse_repeats(rules: list[Rule]) -> None:
    known = set()
    for rule in rules:
        identity = (*rule[:4], rule.kinds, rule.words)
        if identity in known:
            raise FrontendError(f"the rule {format_rule(rule)} is given twice")
        known.add(identity)
