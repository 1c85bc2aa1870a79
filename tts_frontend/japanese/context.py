"""The features by which a word's surroundings bear on its reading. Training uses them too."""

from tts_frontend.japanese.plan import Plan

_TOPIC_REACH = 6


class _Edge:
    """Stands for what lies before and after the text."""

    surface = "。"
    kind = "補助句"
    topic = ""


EDGE = _Edge()


def neighbour_kinds(plans: list[Plan], start: int, end: int) -> tuple[str, str]:
    """The kinds of word on each side of `plans[start:end]`."""
    before = plans[start - 1] if start else EDGE
    after = plans[end] if end < len(plans) else EDGE
    return "<" + before.kind, ">" + after.kind


def context_features(plans: list[Plan], index: int) -> list[str]:
    """The first two are `neighbour_kinds`. Some may be "", which has no weight."""
    count = len(plans)
    before = plans[index - 1] if index else EDGE
    earlier = plans[index - 2] if index > 1 else EDGE
    after = plans[index + 1] if index + 1 < count else EDGE
    later = plans[index + 2] if index + 2 < count else EDGE
    left, right = before.surface, after.surface
    features = [
        "<" + before.kind,
        ">" + after.kind,
        "(" + left,
        ")" + right,
        "[" + left[-1],
        "]" + right[0],
        f"(({earlier.surface}{left}",
        f")){right}{later.topic or later.surface}",
        f"<({earlier.kind}{left}",
        f")>{right}{later.kind}",
        f"(){left} {right}",
    ]
    features += [plan.topic for plan in plans[max(index - _TOPIC_REACH, 0) : index]]
    features += [plan.topic for plan in plans[index + 1 : index + 1 + _TOPIC_REACH]]
    return features
