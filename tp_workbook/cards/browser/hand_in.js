// The button that restarts Python, runs every cell and saves, as marking will.
import { announce, button, inTime, make, whenShown } from "../../kit/browser/dom.js";
import { backToTop, keepKeys, locate, runCells } from "./page.js";

const RESTART_SECONDS = 60;
const AGAIN = "Press the button to try again.";

// Running the cells replaces this widget, so the news goes to whichever one is on the page.
function report(panel, words) {
  panel.tpHandInWords = words;
  for (const status of panel.node.querySelectorAll(".tp-hand-in-status"))
    status.textContent = words;
}

async function restartRunAndSave(panel, isCurrent) {
  report(panel, "Restarting Python…");
  announce("Restarting Python, and running every cell.");
  const session = panel.sessionContext;
  const restart = session.session?.kernel ? session.restartKernel() : session.startKernel();
  await inTime(restart, "Python did not restart.", RESTART_SECONDS).finally(() => {
    panel.tpHandIn.isRestarting = false;
  });
  await runCells(panel, [...panel.content.widgets], (number, total) => {
    if (!isCurrent()) throw new Error("It was started again.");
    report(panel, `Running cell ${number} of ${total}… If it stops here, press the button again.`);
  });
  await inTime(panel.context.save(), "The server did not answer.");
  const time = new Date().toLocaleTimeString([], { timeStyle: "short" });
  report(panel, `Saved at ${time}. These are the verdicts that will be marked.`);
  const forget = () => {
    panel.model.contentChanged.disconnect(forget);
    if (isCurrent())
      report(panel, "The sheet has changed since. Press the button again before you hand in.");
  };
  panel.model.contentChanged.connect(forget);
}

// A second press starts afresh, which is the way out of a cell that never ends.
async function handIn(panel) {
  if (panel.tpHandIn?.isRestarting) return;
  const attempt = (panel.tpHandIn = { isRestarting: true, isBusy: true });
  const isCurrent = () => panel.tpHandIn === attempt;
  await restartRunAndSave(panel, isCurrent).catch(error => {
    if (isCurrent()) report(panel, `The sheet was not saved. ${error.message} ${AGAIN}`);
  });
  if (!isCurrent()) return;
  await showScoreboard(panel);
  attempt.isBusy = false;
}

// Some versions of JupyterLab keep only the cells in view on the page, and find their heights late.
async function showScoreboard(panel) {
  const { content } = panel;
  const cell = content.widgets.findLast(each => each.node.querySelector(".tp-scoreboard"));
  if (!cell) return;
  content.activeCellIndex = content.widgets.indexOf(cell);
  for (let pass = 0; pass < 3; pass++) {
    if (cell.node.offsetParent) cell.node.scrollIntoView({ block: "end" });
    else content.scrollToItem(content.activeCellIndex, "end").catch(() => {});
    await new Promise(resolve => setTimeout(resolve, 300));
  }
  cell.node.querySelector(".tp-hand-in button")?.focus({ preventScroll: true });
  announce(`${cell.node.querySelector(".tp-scoreboard b")?.textContent} ${panel.tpHandInWords}`);
}

export const handInPart = {
  initialize({ model }) {
    if (model.get("is_blank")) backToTop(model.get("cell"));
  },
  render({ el }) {
    el.classList.add("tp-hand-in", "tp-row");
    el.textContent =
      "Restart the kernel, run all the cells and save. That is how it will be marked.";
    let stop = () => {};
    const stopWaiting = whenShown(el, () => {
      const { panel, cell } = locate(el) ?? {};
      if (!panel) return;
      keepKeys(el);
      el.replaceChildren(
        button("Restart, run all and save", () => handIn(panel), "tp-primary"),
        make(
          "span",
          { className: "tp-hand-in-status" },
          panel.tpHandInWords ??
            "Do this last. A sheet is marked from a fresh start, from top to bottom.",
        ),
      );
      // The kernel keeps the name that the file had when it started.
      const showName = () => {
        const name = cell.node.querySelector(".tp-file");
        if (name && name.textContent !== panel.context.path) name.textContent = panel.context.path;
      };
      showName();
      const redrawn = new MutationObserver(showName); // Each new verdict redraws the scoreboard.
      redrawn.observe(cell.node, { subtree: true, childList: true });
      panel.context.pathChanged.connect(showName);
      stop = () => {
        redrawn.disconnect();
        panel.context.pathChanged.disconnect(showName);
      };
    });
    return () => {
      stopWaiting();
      stop();
    };
  },
};
