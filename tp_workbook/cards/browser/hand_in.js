// The button that restarts Python, runs every cell and saves, as marking will.
import { announce, button, keepKeys, locate, make, runCells, whenShown } from "./page.js";

// Running the cells replaces this widget, so the news goes to whichever one is on the page.
function report(panel, words, busy) {
  panel.tpHandIn = { words, busy };
  for (const status of panel.node.querySelectorAll(".tp-hand-in-status"))
    status.textContent = words;
}

async function handIn(panel) {
  if (panel.tpHandIn?.busy) return;
  try {
    report(panel, "Restarting Python…", true);
    announce("Restarting Python, and running every cell.");
    const session = panel.sessionContext;
    await (session.session?.kernel ? session.restartKernel() : session.startKernel());
    await runCells(panel, [...panel.content.widgets], (number, total) =>
      report(panel, `Running cell ${number} of ${total}…`, true),
    );
    await panel.context.save();
    const time = new Date().toLocaleTimeString([], { timeStyle: "short" });
    report(panel, `Saved at ${time}. These are the verdicts that will be marked.`, false);
    const forget = () => {
      panel.model.contentChanged.disconnect(forget);
      report(
        panel,
        "The sheet has changed since. Press the button again before you hand in.",
        false,
      );
    };
    panel.model.contentChanged.connect(forget);
  } catch (error) {
    report(panel, `The sheet was not saved: ${error.message}`, false);
  }
  const board = [...panel.node.querySelectorAll(".tp-scoreboard")].at(-1);
  board?.closest(".jp-Cell").scrollIntoView({ block: "end" });
  board?.closest(".jp-Cell").querySelector(".tp-hand-in button")?.focus({ preventScroll: true });
  announce(`${board?.querySelector("b").textContent ?? ""} ${panel.tpHandIn.words}`);
}

export default {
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
          panel.tpHandIn?.words ??
            "Do this last. A sheet is marked from a fresh start, from top to bottom.",
        ),
      );
      // The kernel keeps the name that the file had when it started.
      const showName = () =>
        cell.node.querySelector(".tp-file")?.replaceChildren(panel.context.path);
      showName();
      panel.context.pathChanged.connect(showName);
      stop = () => panel.context.pathChanged.disconnect(showName);
    });
    return () => {
      stopWaiting();
      stop();
    };
  },
};
