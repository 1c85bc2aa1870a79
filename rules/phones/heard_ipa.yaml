# How a `ph` in IPA is heard: each symbol, longest first, as Open JTalk phonemes.
# English sounds are here too, as the nearest Japanese ones. "-" lengthens; "l" is said as r.
symbols:
  a: a ä ɐ ɑ æ ʌ ə
  i: i ɪ y ʏ
  u: u ɯ ɨ ʊ ʉ ü
  e: e ɛ ø œ
  o: o ɔ ɒ
  a -: ɚ ɝ ɜ ɜː ɝː
  e -: eɪ
  o -: oʊ əʊ
  "-": ː ˑ
  k: k
  g: g ɡ ɣ
  s: s θ
  z: z dz ʣ ð
  t: t
  d: d
  n: n
  h: h x ɦ
  b: b β
  p: p
  m: m
  y: j ʲ
  r: r ɾ ɹ ɽ ɻ ʁ
  l: l ɺ ɫ
  w: w ɰ ʷ
  f: f ɸ
  v: v
  sh: ɕ ʃ
  j: dʑ ʑ dʒ ʒ ʥ ʤ
  ch: tɕ cɕ tʃ ʨ ʧ
  ts: ts ʦ
  ky: c
  gy: ɟ
  ny: ɲ
  hy: ç
  ng: ŋ
  "N": ɴ N ɰ̃ ɯ̃ ĩ ũ
  cl: ʔ Q

# X-SAMPA, as IPA.
x-sampa: {
  'ts\': tɕ, 'dz\': dʑ, 's\': ɕ, 'z\': ʑ, 'p\': ɸ, 'N\': ɴ, 'r\': ɹ, 'M\': ɰ, '3`': ɝ, '@`': ɚ,
  M: ɯ, '4': ɾ, C: ç, J: ɲ, "N": ŋ, S: ʃ, Z: ʒ, T: θ, D: ð, B: β, A: ɑ, E: ɛ, I: ɪ, O: ɔ, U: ʊ,
  V: ʌ, Q: ɒ, '{': æ, '@': ə, '3': ɜ, '?': ʔ, ':': ː, '"': ˈ, '%': ˌ, '!': ꜜ, "'": ʲ, _j: ʲ, _0: '',
}

# The vowel that follows a consonant with none of its own. It is u for the others.
added_vowels: {t: o, d: o, ch: i, j: i, y: i, hy: i}
