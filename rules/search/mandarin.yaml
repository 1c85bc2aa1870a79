# Pinyin in broad IPA, without tones. Finals are spelled in full (iou, uei, uen), with v for ü.
initials: {
  b: p, p: pʰ, m: m, f: f, d: t, t: tʰ, n: n, l: l, g: k, k: kʰ, h: x,
  j: tɕ, q: tɕʰ, x: ɕ, zh: ʈʂ, ch: ʈʂʰ, sh: ʂ, r: ɻ, z: ts, c: tsʰ, s: s,
}
finals: {
  a: a, o: o, e: ɤ, ê: ɛ, er: aɻ, ai: ai, ei: ei, ao: au, ou: ou,
  an: an, en: ən, ang: aŋ, eng: əŋ, ong: ʊŋ,
  i: i, ia: ja, io: jo, ie: je, iao: jau, iou: jou, ian: jɛn, in: in, iang: jaŋ, ing: iŋ, iong: jʊŋ,
  u: u, ua: wa, uo: wo, uai: wai, uei: wei, uan: wan, uen: wən, uang: waŋ, ueng: wəŋ,
  v: y, ve: ɥe, van: ɥɛn, vn: yn,
}

# Syllables that are not simply an initial and a final.
syllables: {
  zhi: ʈʂɨ, chi: ʈʂʰɨ, shi: ʂɨ, ri: ɻɨ, zi: tsɨ, ci: tsʰɨ, si: sɨ,
  bo: pwo, po: pʰwo, mo: mwo, fo: fwo, yo: jo, m: m, n: n, ng: ŋ, hm: xm, hng: xŋ,
}
