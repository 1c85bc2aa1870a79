"""A rule as phonologists write it: `e i → e: / N s _ #`."""

import re
import unicodedata

from tts_frontend.errors import FrontendError
from tts_frontend.rewrite.phones import EDGE, JOIN, PHONES, Phones, can_be_said
from tts_frontend.rewrite.rule import LONGEST_CHANGE, LONGEST_CONTEXT, LONGEST_WRITTEN_CONTEXT, Rule

_NOTHING = "∅"
_ARROW = re.compile("→|->|>")
_FORM = "write a rule as FROM → TO / LEFT _ RIGHT"


def parse_rule(text: str, probability: float, *, by_word: bool = False) -> Rule:
    change, slash, context = unicodedata.normalize("NFKC", text).partition("/")
    sides = _ARROW.split(change)
    around = context.split("_") if slash else ["", ""]
    if len(sides) != 2 or len(around) != 2:
        raise FrontendError(_FORM)
    source, target = (_phones(side) for side in sides)
    left, right = (_phones(side) for side in around)
    rule = Rule(source, target, left, right, probability)
    _check(rule, LONGEST_WRITTEN_CONTEXT if by_word else LONGEST_CONTEXT)
    if JOIN in rule.window and not by_word:
        raise FrontendError(f"{JOIN} needs version: 2")
    return rule


def format_rule(rule: Rule) -> str:
    change = f"{' '.join(rule.source) or _NOTHING} → {' '.join(rule.target) or _NOTHING}"
    context = " ".join((*rule.left, "_", *rule.right))
    return f"{change} / {context}" if rule.left or rule.right else change


def _phones(text: str) -> Phones:
    # The hyphens are those of e-i → e:, as the paper prints it.
    phones = tuple(phone for phone in text.replace("-", " ").split() if phone != _NOTHING)
    for phone in phones:
        if phone not in PHONES and phone not in (EDGE, JOIN):
            raise FrontendError(
                f"{phone[:20]!r} is not a phone; put spaces between phones, as in ky o: t o"
            )
    return phones


def _check(rule: Rule, longest_context: int) -> None:
    if rule.source == rule.target:
        raise FrontendError("it changes nothing")
    if max(len(rule.source), len(rule.target)) > LONGEST_CHANGE:
        raise FrontendError(f"a rule changes at most {LONGEST_CHANGE} phones")
    if max(len(rule.left), len(rule.right)) > longest_context:
        raise FrontendError(f"a context has at most {longest_context} phones on each side")
    if EDGE in (*rule.left[1:], *rule.source, *rule.target, *rule.right[:-1]):
        raise FrontendError(f"{EDGE} stands only at the outer end of a context")
    if JOIN in rule.source + rule.target:
        raise FrontendError(f"{JOIN} stands only in a context: a change is within one word")
    if max(rule.left.count(JOIN) + rule.left.count(EDGE), rule.right.count(JOIN)) > 1:
        raise FrontendError(f"a context holds one {JOIN} at most, and a left one no {EDGE} with it")
    for phones in (rule.window, rule.left + rule.target + rule.right):
        if not can_be_said([phone for phone in phones if phone != JOIN]):
            raise FrontendError(f"kana cannot write {' '.join(phones)}")
