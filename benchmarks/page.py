"""How quick the page is on a long text, in headless Chromium against a daemon of its own.

    python -m benchmarks.page DATA/wiki.dev.tsv

Each time runs from an action to the frame that shows its result, typing's 120 ms pause included.
"""

import argparse
import statistics
from itertools import accumulate

from playwright.sync_api import Page, sync_playwright

from tests.web.browser.chromium import launch
from tests.web.site import Site
from tts_frontend.evaluation.references import read_references

LENGTHS = (100, 10_000)
ROUNDS = 5

_TIMED = """async ([action, text]) => {
  const find = (selector) => document.querySelector(selector);
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const until = async (test) => { do await frame(); while (!test()); return performance.now(); };
  const type = (value, inputType) => {
    find("#text").value = value;
    find("#text").dispatchEvent(new InputEvent("input", { inputType }));
  };
  const isShown = () => parseInt(find("#length").textContent.replace(",", "") || 0)
    === [...find("#text").value].length;
  const isRead = () => isShown() && !find(".unread");
  if (action.startsWith("paste")) { type("", "deleteContent"); await until(isShown); }
  const began = performance.now();
  if (action.startsWith("paste")) type(text, "insertFromPaste");
  if (action === "type a character") type(find("#text").value + "猫", "insertText");
  if (action === "go to the next doubt") find("#next").click();
  return (await until(action === "paste, to the first screen" ? isShown : isRead)) - began;
}"""
ACTIONS = (
    "paste, to the first screen",
    "paste, to the last line",
    "type a character",
    "go to the next doubt",
)


def milliseconds(page: Page, action: str, text: str) -> float:
    return statistics.median(page.evaluate(_TIMED, [action, text]) for _ in range(ROUNDS))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("file", help="a reference file, as `eval` takes")
    lines = [reference.text + "\n" for reference in read_references(parser.parse_args().file)]
    script = next(text for text in accumulate(lines) if len(text) >= max(LENGTHS))
    with Site() as site, sync_playwright() as playwright:
        page = launch(playwright).new_page(locale="en-US")
        page.goto(site.url)
        times = [
            [milliseconds(page, one, script[:length]) for one in ACTIONS] for length in LENGTHS
        ]
    print("| Action | 100 characters | 10,000 characters | Ratio |")
    for action, short, long in zip(ACTIONS, *times, strict=True):
        print(f"| {action} | {short:.0f} ms | {long:.0f} ms | {long / short:.1f} |")


if __name__ == "__main__":
    main()
