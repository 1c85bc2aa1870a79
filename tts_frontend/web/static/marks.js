// A mark is a correction of one place. It follows its word as the text is edited.
//
// {start, end, written, before, after} say where it is. `start` is null while its word is gone,
// so that an undo, or a new draft pasted over the old, brings the mark back.

const CONTEXT = 10;
const MOST_LOST = 500;

export function placed(mark, text, start, end) {
  const before = text.slice(Math.max(start - CONTEXT, 0), start).split("\n").at(-1);
  const after = text.slice(end, end + CONTEXT).split("\n")[0];
  return { ...mark, start, end, written: text.slice(start, end), before, after };
}

export const overlaps = (mark, start, end) => mark.start !== null && mark.start < end && start < mark.end;

/** `caret` is where the edit ended in the new text. It tells which of two like words went. */
export function followEdit(marks, old, text, caret) {
  const growth = text.length - old.length;
  const shortest = Math.min(old.length, text.length);
  let tail = 0;
  while (tail < Math.min(shortest, text.length - caret) && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  let head = 0;
  while (head < shortest - tail && old[head] === text[head]) head++;

  const kept = [];
  const lost = [];
  for (const mark of marks) {
    const shift = mark.end <= head ? 0 : growth;
    if (mark.start === null || overlaps(mark, head, old.length - tail)) lost.push(mark);
    else kept.push(placed(mark, text, mark.start + shift, mark.end + shift));
  }
  const missing = [];
  for (const mark of lost) {
    const start = findAgain(mark, text, kept);
    if (start === null) missing.push({ ...mark, start });
    else kept.push(placed(mark, text, start, start + mark.written.length));
  }
  return [...kept, ...missing.slice(0, MOST_LOST)];
}

/** The free place with the mark's word and context that is nearest to where it was. */
function findAgain({ before, written, after, end }, text, taken) {
  const sought = before + written + after;
  const was = end - written.length;
  let best = null;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) {
    const start = at + before.length;
    // A context that is short ended at the edge of a line, and must do so again.
    const opens = before.length === CONTEXT || (text[at - 1] ?? "\n") === "\n";
    const closes = after.length === CONTEXT || (text[at + sought.length] ?? "\n") === "\n";
    const isFree = !taken.some((mark) => overlaps(mark, start, start + written.length));
    const isNearer = best === null || Math.abs(start - was) < Math.abs(best - was);
    if (opens && closes && isFree && isNearer) best = start;
  }
  return best;
}
