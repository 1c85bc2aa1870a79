# Japanese in broad IPA. The keys are Open JTalk phonemes.
phonemes: {
  a: a, i: i, u: ɯ, e: e, o: o,
  k: k, g: ɡ, s: s, z: z, t: t, d: d, n: n, h: h, b: b, p: p, m: m, y: j, r: ɾ, w: w,
  f: ɸ, v: v, sh: ɕ, j: dʑ, ch: tɕ, ts: ts,
  ky: kʲ, gy: ɡʲ, ny: ɲ, hy: ç, by: bʲ, py: pʲ, my: mʲ, ry: ɾʲ, ty: tʲ, dy: dʲ, fy: ɸʲ,
  kw: kʷ, gw: ɡʷ, N: ɴ, cl: ʔ,
}

# Kana that are not simply their phonemes, and pauses.
kana: {ニ: ɲi, ヒ: çi, ー: ː, 、: " | ", 。: " ‖ ", ？: " ‖ ", ！: " ‖ "}

# Sounds that follow their neighbour: regular expressions over the IPA, applied in order.
respell:
  - ['ɴ(?=[pbm])', m]
  - ['ɴ(?=tɕ|dʑ|ɲ)', ɲ]
  - ['ɴ(?=[tdnzɾ])', n]
  - ['ɴ(?=[kɡ])', ŋ]
  - ['ʔ([kɡsztdhbpɸvɕçɾ])', '\1\1']
