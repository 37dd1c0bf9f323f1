// The buttons for hints and for the worked solution, and the hints that have been taken.
import { announce, ask, button, html, make } from "../../kit/browser/dom.js";

export const helpPart = {
  render({ model, el }) {
    const remark = make("span");
    const notes = make("div", { className: "tp-hints", tabIndex: -1 });
    const press = question => ask(model, question).catch(e => (remark.textContent = e.message));
    const solution = button("", () => press("solution"));
    const hint = button("", () => press("hint"), "tp-hint-button");

    function show() {
      const { hints, more, locked, open } = model.get("view");
      const [hadFocus, before] = [document.activeElement === hint, notes.childElementCount];
      const total = hints.length + more;
      hint.textContent = more ? `Hint ${hints.length + 1} of ${total}` : "No more hints";
      hint.disabled = !more;
      solution.textContent = open ? "Hide solution" : "Worked solution";
      solution.disabled = Boolean(locked);
      remark.textContent = locked;
      const note = (words, n) =>
        html("div", `<b>Hint ${n + 1}.</b> ${words}`, { className: "tp-note" });
      notes.replaceChildren(...hints.map(note));
      if (el.isConnected && hadFocus && hints.length > before)
        announce(notes.lastChild.textContent);
      if (hadFocus && !more) (locked ? notes : solution).focus();
    }

    el.className = "tp-help tp-section";
    el.append(make("div", { className: "tp-row" }, hint, solution, remark), notes);
    show();
    model.on("change:view", show);
    return () => model.off("change:view", show);
  },
};
