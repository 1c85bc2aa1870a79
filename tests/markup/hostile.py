"""Pieces of markup to build texts from, for the property tests and benchmarks/markup.py."""

PARTS = [
    *"<>[]()（）【】《》｜|*`&;\n。、！？ 雨はア1aw8$😊〓※々\0\ud800\u200b㍻ｶﾞ",
    "薔薇", "（ばら）", "(ばら、", "《ばら》", "東《あずま》は",
    "｜強敵(とも)", "Python（パイソン）", "辛(から)い",
    "［＃注］", "※［＃「區＋鳥」、第3水準1-94-69］", "※［＃U+2000B］",
    "※［＃1-2-3］", "／＼", "／″＼", "〔e'〕",
    "底本：", "【テキスト中に現れる記号について】", "-" * 12, "《《", "》》",
    "<think>", "</think>", "[THINK]", "<!--", "-->", "<script>", "</script>", "<p>", "</p>", "<br>",
    "<b>", "</b>", "<a href='", '<a b="', "<ruby>", "</ruby>", "<rt>", "</rt>", "<rp>", "<rb>",
    "<sup>", "2</sup>", "<pre>", "<table>", "</table>", "<div hidden>",
    "</div>", "<![x", "<?", "<!",
    "&amp;", "&#x96E8;", "&#0;", "&nGg;", "&#", "<:a:123456789>", "<t:1:R>",
    "[1]", "[注 1]", "【1†a】", "\ue200", "```", "`x = 1`",
    "||", ">!", "!<", "| a | b |", "[happy]",
    "*微笑む*", ":smile:", "👨\u200d👩\u200d👧", "5! = ", "\r\n", "\n\n", "19:30", "https://a.jp/?b",
    "1\n00:00:01,000 --> 00:00:02,000\n", "WEBVTT\n", "NOTE ", "<v 司会>", "{\\an8}", "\\N",
]  # fmt: skip

EVERYTHING_OFF = {"skip": ["code", "tables", "spoilers", "asides"], "emoji": "read"}
MARKUPS = ["plain", "ruby", "html", "subtitles"]
