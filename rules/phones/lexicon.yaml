# How the phones of rewrite rules (docs/rules.md) are written in other phone sets.
# A phone that is not listed is written as it is.
version: 1

# Julius's models and Kaldi's CSJ recipe lack these consonants, so the nearest stand for them.
nearest:
  v: b
  ty: ch
  fy: hy
  kw: k u
  gw: g u

# The narrow IPA of the Montreal Forced Aligner's japanese_mfa models, version 3.
mfa:
  u: ɯ
  g: ɡ
  r: ɾ
  y: j
  f: ɸ
  sh: ɕ
  ch: tɕ
  j: ʑ
  ky: c
  gy: ɟ
  ny: ɲ
  hy: ç
  by: bʲ
  py: pʲ
  my: mʲ
  ry: ɾʲ
  ty: tʲ
  dy: dʲ
  fy: ɸʲ
  kw: k w
  gw: ɡ w

# Consonants before i.
mfa_palatal: {k: c, ɡ: ɟ, n: ɲ, h: ç, b: bʲ, p: pʲ, m: mʲ, ɾ: ɾʲ, t: tʲ, d: dʲ, ɸ: ɸʲ, v: vʲ}

# Consonants at the start of a word, and after ン or ッ.
mfa_affricate: {z: dz, ʑ: dʑ}

# The sound of ン, and the consonants that give it that sound. Before the others it is ɰ̃.
mfa_nasal:
  m: m mʲ p pʲ b bʲ
  n: n t tʲ d dʲ ts dz ɾ
  ɲ: ɲ c ɟ tɕ dʑ ɾʲ
  ŋ: k ɡ

mfa_lists:
  # After these, ɯ is ɨ.
  central: s z dz ts ɕ ʑ dʑ tɕ j c ɟ ɲ ç bʲ pʲ mʲ ɾʲ tʲ dʲ ɸʲ
  # These have no long form, so ッ before them is ʔ.
  never_long: j v vʲ
