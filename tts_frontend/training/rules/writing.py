"""Writes rules as YAML for a person to read: one rule a line, grouped by change."""

import json
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby

from tts_frontend.rewrite.notation import format_rule
from tts_frontend.rewrite.phones import JOIN
from tts_frontend.rewrite.rule import Rule


def format_rule_file(rules: Sequence[Rule], description: str) -> str:
    printable = "".join(char if char.isprintable() else " " for char in description)
    # Rules learned from bare kana know nothing of words, and so see a reading whole.
    by_word = any(rule.kinds or rule.words or JOIN in rule.window for rule in rules)
    lines = [
        "# Written by `tts-frontend train rules`. The format is described in docs/rules.md.",
        f"version: {2 if by_word else 1}",
        "description: >-",
        *(f"  {line}" for line in textwrap.wrap(printable.strip(), 96, break_on_hyphens=False)),
        *_section("rules", [rule for rule in rules if rule.probability]),
    ]
    if exceptions := [rule for rule in rules if not rule.probability]:
        lines.append("# Contexts where a change is too rare for a rule with less context to apply.")
        lines += _section("exceptions", exceptions)
    return "".join(f"{line}\n" for line in lines)


def _section(name: str, rules: Sequence[Rule]) -> Iterator[str]:
    yield f"{name}:" if rules else f"{name}: []"
    for (source, target), group in groupby(rules, key=lambda rule: rule[:2]):
        yield f"  # {format_rule(Rule(source, target, (), (), 0.0))}"
        yield from map(_line, group)


def _line(rule: Rule) -> str:
    fields = [f'rule: "{format_rule(rule)}"']
    if rule.probability:
        # YAML would take 5e-05 for text.
        fields.append(f"probability: {rule.probability:.12f}".rstrip("0").removesuffix("."))
    if rule.kinds:
        fields.append(f"kinds: [{', '.join(rule.kinds)}]")
    if rule.words:
        fields.append(f"words: {json.dumps(rule.words, ensure_ascii=False)}")
    fields += [f"changed: {rule.changed}", f"seen: {rule.seen}"]
    if rule.example:
        example = "".join(filter(str.isprintable, rule.example))
        fields.append(f"example: {json.dumps(example, ensure_ascii=False)}")
    return f"  - {{{', '.join(fields)}}}"
