version: 1
description: Every key that a rule file had.
joins_particles: true
rules:
  - {rule: "t e → ch i / # _", probability: 0.75, changed: 3, seen: 4, example: "手紙 テガミ → チガミ"}
  - {rule: "r → ∅ / s o _ e", probability: 0.25}
  - {rule: "∅ → N / # a _ m", probability: 0.2}
exceptions:
  - {rule: "t e → ch i / # _ r a", changed: 0, seen: 9}
