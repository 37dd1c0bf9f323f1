// Which cells an answer comes from.
import { sourceOf } from "./page.js";

// The nearest cell that sets the variable: the card's own or above it, or below for a log.
export function answerCell({ panel, cell }, variable, below) {
  const sets = new RegExp(
    `^[ \\t]*(%time +)?(def +${variable}\\b|([\\w ,]*, *)?${variable}\\b[\\w ,]*(:[^=\\n]*)?[-+*/]?=(?!=))`,
    "m",
  );
  const cells = panel.content.widgets,
    own = cells.indexOf(cell);
  const candidates = [...(below ? cells.slice(own + 1) : []), ...cells.slice(0, own + 1).reverse()];
  return candidates.find(each => each.model.type === "code" && sets.test(sourceOf(each)));
}

export function newCell({ panel, cell }, below) {
  const index = panel.content.widgets.indexOf(cell) + (below ? 1 : 0);
  panel.model.sharedModel.insertCell(index, { cell_type: "code", metadata: { trusted: true } });
  return panel.content.widgets[index];
}

// The cells of this exercise whose variables go into `last`, in order, ending with `last`.
export function workingOf({ panel }, last) {
  const codeOf = cell => sourceOf(cell).replace(/#.*/g, "");
  const cells = panel.content.widgets,
    working = [last];
  for (const cell of cells.slice(0, cells.indexOf(last)).reverse()) {
    if (cell.model.type !== "code") continue;
    const code = codeOf(cell);
    if (/\.(check|given)\(|Worksheet\(/.test(code)) break;
    const used = new Set(working.flatMap(each => codeOf(each).match(/[\p{L}\d_]+/gu) ?? []));
    const sets = [
      ...code.matchAll(/^[ \t]*(?:%time +)?(?:def +([\p{L}\d_]+)|([\p{L}\d_]+) *=(?!=))/gmu),
    ];
    const feeds = name => used.has(name) && !name.startsWith("answer_");
    if (sets.some(([, defined, assigned]) => feeds(defined ?? assigned))) working.unshift(cell);
  }
  return working;
}
