// The page's own words, in English and Japanese.

const STRINGS = {
  tagline: ["See, hear and correct readings", "読みを見て、聞いて、直す"],
  text: ["Text", "原稿"],
  textHint: ["Type or paste Japanese text", "文章を入力、または貼り付け"],
  length: ["{} characters", "{}文字"],
  ruby: ["Read 《》 as ruby", "《》をルビとして読む"],
  rubyFound: ["This text has ruby, so 《》 is now read as ruby.", "ルビが見つかったので、《》をルビとして読みます。"],
  reading: ["Reading", "読み"],
  emptyHint: [
    "Readings and pitch appear here, and words that may be misread stand out.",
    "読みとアクセントをここに表示し、読み間違えていそうな語をお知らせします。",
  ],
  sample: ["Try a sample", "例文で試す"],
  working: ["Reading…", "読み取り中…"],
  toCheck: ["{} to check", "要確認 {}件"],
  nothingToCheck: ["Nothing to check", "要確認なし"],
  unreadLines: ["Lines not read: {}", "読めない行 {}件"],
  previous: ["Previous", "前へ"],
  next: ["Next", "次へ"],
  previousDoubt: ["The previous word to check (P)", "前の要確認の語へ（P）"],
  nextDoubt: ["The next word to check (N)", "次の要確認の語へ（N）"],
  format: ["Format to copy", "コピーする形式"],
  copy: ["Copy", "コピー"],
  copied: ["Copied.", "コピーしました。"],
  copyByHand: ["Copy this text", "この内容をコピーしてください"],
  play: ["Play the sentence", "文を再生"],
  listen: ["Play the sentence with this reading", "この読みで文を再生"],
  credit: [
    "Voice: “Mei”, Nagoya Institute of Technology, CC BY 3.0",
    "音声：HTS Voice「Mei」（名古屋工業大学、CC BY 3.0）",
  ],

  doubts: ["Least sure first", "要確認の語（自信のない順）"],
  corrections: ["Kept for this text", "この原稿での修正"],
  here: ["one place", "1か所"],
  everywhere: ["everywhere", "全体"],
  legend: ["How to read it", "見かた"],
  legendPitch: ["High under the line; falls at the hook", "線の下は高く、かぎの後で下がります"],
  doubtful: ["May be misread", "読み間違いかもしれません"],
  unreadable: ["Could not be read", "読めませんでした"],
  unspoken: ["Markup, which is not spoken", "読み上げない記法"],
  corrected: ["Corrected", "修正済み"],
  keys: ["Keys", "キー操作"],
  keyJump: ["Next, previous doubt (F8 in a field)", "次・前の要確認の語（入力中は F8）"],
  keyMove: ["Move by word; Shift joins words", "語を移動（Shift で範囲を広げる）"],
  keyPick: ["Pick a reading, or type one", "読みを選ぶ・入力する"],
  keyAccent: ["Move the accent", "アクセントを動かす"],
  keyClose: ["Close, and stop playing", "閉じる・再生を止める"],
  keyKeep: ["Keep it for this place", "この箇所に適用"],

  close: ["Close", "閉じる"],
  undo: ["Undo", "元に戻す"],
  fromMark: ["Corrected in this place", "この箇所だけ修正済み"],
  fromApproval: ["Marked as right", "確認済み"],
  fromText: ["Corrected throughout this text", "この原稿全体で修正済み"],
  fromDictionary: ["From the user dictionary", "ユーザー辞書の読み"],
  fromRuby: ["From the text's ruby", "原稿のルビの読み"],
  joinPrevious: ["‹ Join the word before", "‹ 前の語とつなげる"],
  joinNext: ["Join the next ›", "次の語とつなげる ›"],
  typed: ["Type a reading", "読みをかなで入力"],
  silent: ["Silent", "読まない"],
  accent: ["Accent", "アクセント"],
  accentHint: ["Click the last high mora", "下がる直前の拍をクリック"],
  fallsAfter: ["Falls after {}", "「{}」の後で下がる"],
  flat: ["Flat", "平板"],
  approve: ["This is right", "このままでよい"],
  approveUnread: ["Leave it unspoken", "読まないままでよい"],
  keepHere: ["Change this place", "この箇所だけ直す"],
  keepEverywhere: ["All in this text", "この原稿全体に"],
  save: ["Save to dictionary", "辞書に保存"],
  saved: ["Saved {} to the user dictionary.", "「{}」をユーザー辞書に保存しました。"],
  onlyHere: [
    "Here {} is part of a longer word or has ruby, so this place got a correction of its own too.",
    "この「{}」は長い語の一部かルビ付きのため、この箇所は個別にも修正しました。",
  ],
  textChanged: ["The text has changed. Choose the word again.", "原稿が変わりました。もう一度語を選んでください。"],
  notKana: ["Give the reading in hiragana or katakana.", "読みはひらがなかカタカナで入力してください。"],

  dictionary: ["User dictionary", "ユーザー辞書"],
  search: ["Search by spelling or reading", "表記または読みで検索"],
  more: ["Show more", "さらに表示"],
  noWords: [
    "No words yet. Choose a word in the reading to save it.",
    "まだ単語がありません。読みの欄で語を選ぶと保存できます。",
  ],
  noMatches: ["No word matches.", "該当する単語はありません。"],
  remove: ["Delete {}", "「{}」を削除"],
  removed: ["Deleted {}.", "「{}」を削除しました。"],
  token: ["Write token", "書き込みトークン"],
  tokenNeeded: ["Changing the dictionary needs the daemon's token.", "辞書の変更にはトークンが必要です。"],
  tokenWrong: ["That token was refused.", "トークンが違います。"],
  ok: ["OK", "OK"],

  retry: ["Try again", "再試行"],
  failed: ["That did not work: {}", "処理できませんでした：{}"],
  offline: ["The daemon does not answer. Is it running?", "サーバーに接続できません。起動しているか確認してください。"],
  busy: ["The daemon is busy. Try again in a moment.", "サーバーが混み合っています。少し待ってからお試しください。"],
  notStored: [
    "The browser cannot store this text, so a reload will lose it and its corrections.",
    "ブラウザに保存できません。再読み込みすると原稿と修正は失われます。",
  ],
  noSpeech: [
    "To hear it, run pip install 'tts-frontend[synthesis]' where the daemon is installed, or start it with make serve EXTRAS=synthesis.",
    "再生するには、サーバーの環境で pip install 'tts-frontend[synthesis]' を実行するか、make serve EXTRAS=synthesis で起動してください。",
  ],
  noDictionary: [
    "This daemon has no user dictionary. Start it with --user-dict FILE.",
    "ユーザー辞書がありません。--user-dict FILE を付けてサーバーを起動してください。",
  ],
  writesOff: [
    "This daemon is open to other machines, so it needs TTS_FRONTEND_WRITE_TOKEN to take writes.",
    "他のマシンに公開中のサーバーで辞書を変更するには、TTS_FRONTEND_WRITE_TOKEN の設定が必要です。",
  ],

  "format kana": ["Katakana", "カタカナ"],
  "format hinted": ["Hard words as kana", "難読語だけかな"],
  "format ssml": ["SSML", "SSML"],
  "format voicevox": ["VOICEVOX", "VOICEVOX"],
  "format prosody": ["Kana with accent", "アクセント付きカナ"],
  "format phonemes": ["Phonemes", "音素"],
  "format prosody-phonemes": ["Phonemes with accent", "アクセント付き音素"],
  "format labels": ["Open JTalk labels", "Open JTalk ラベル"],
  "format ipa": ["IPA", "IPA"],
  "format table": ["Table", "表"],
  "format json": ["JSON", "JSON"],
};

const LANGUAGES = ["en", "ja"];
const preferred = navigator.languages.map((tag) => tag.toLowerCase().split("-")[0]);
const language = preferred.find((code) => LANGUAGES.includes(code)) ?? "en";

export function say(key, value = "") {
  const string = STRINGS[key]?.[LANGUAGES.indexOf(language)] ?? key;
  return string.replace("{}", () => value.toLocaleString(language));
}

export function translatePage() {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll("[data-text]")) node.textContent = say(node.dataset.text);
  const attributes = { label: "aria-label", title: "title", placeholder: "placeholder" };
  for (const [key, attribute] of Object.entries(attributes)) {
    for (const node of document.querySelectorAll(`[data-${key}]`)) {
      node.setAttribute(attribute, say(node.dataset[key]));
    }
  }
}
