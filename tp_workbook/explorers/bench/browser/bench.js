// The pipe bench's page. Python holds the line: this passes on what is asked, and shows the result.
import { ask, button, copyButton, make, onEnter } from "../../../kit/browser/dom.js";
import { dragInPython } from "../../../kit/browser/handles.js";
import { renderScene } from "../../../kit/browser/scene.js";

const row = (...parts) => make("div", { className: "tp-row" }, ...parts);

// The chosen part's settings and buttons. They are built once, so that they keep the focus.
function inspector({ id, name, settings, otherEnd }, change) {
  const labels = settings.map(({ name, label, unit }) => {
    const box = make("input", { type: "text", name, autocomplete: "off" });
    box.oninput = () => (box.isBeingTyped = true);
    box.onchange = () => {
      if (box.isBeingTyped) change("set", box.value, { name, item: id });
      box.isBeingTyped = false;
    };
    box.onkeydown = onEnter(box.onchange);
    return make("label", {}, `${label} `, box, ` ${unit}`);
  });
  const buttons = otherEnd
    ? [button(otherEnd, () => change("other end"))]
    : [
        button("← Move", () => change("move", -1)),
        button("Move →", () => change("move", 1)),
        button("Remove", () => change("remove")),
      ];
  return [make("b", {}, name), ...labels, ...buttons];
}

function codePanel() {
  const code = make("pre", { tabIndex: 0, role: "group", "aria-label": "The bench as Python" });
  const node = make("details", {}, make("summary", {}, "Show as Python"), code, copyButton(code));
  return { node, code };
}

export const benchPart = {
  render({ model, el }) {
    const { title, menus, palette } = model.get("page");
    const complaint = make("div", { className: "tp-warning", role: "alert", hidden: true });
    function complain(words) {
      Object.assign(complaint, { textContent: words, hidden: !words });
    }
    const change = (question, value, more) =>
      ask(model, question, { value, ...more }).then(show, error => complain(error.message));

    const lists = menus.map(({ key, all }) => {
      const list = make("select", {}, ...all.map(name => make("option", {}, name)));
      list.onchange = () => change(key, list.value);
      return list;
    });
    const [scene, task, chosen, python] = [make("div"), make("div"), row(), codePanel()];
    const [goals, readout] = [0, 1].map(() => make("div", { role: "status" }));
    chosen.classList.add("tp-chosen");
    el.classList.add("tp-bench");
    Object.assign(el, { role: "group", ariaLabel: title });
    el.append(
      row(
        make("span", { className: "tp-title" }, title),
        ...menus.map(({ label }, index) => make("label", {}, `${label} `, lists[index])),
        button("Undo", () => change("undo")),
      ),
      task,
      scene,
      readout,
      goals,
      chosen,
      row("Add after it:", ...palette.map(([key, name]) => button(name, () => change("add", key)))),
      complaint,
      python.node,
    );
    // JupyterLab would take Enter and the arrows for commands on the cell.
    el.addEventListener("focusin", ({ target }) => (target.dataset.lmSuppressShortcuts = "true"));
    el.addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
      if (key === "z" && (ctrlKey || metaKey) && !target.matches("input")) change("undo");
    });

    const focusOnChosen = () => chosen.querySelector("input, button").focus();
    function show() {
      const page = model.get("page");
      complain("");
      page.menus.forEach(({ now }, index) => (lists[index].value = now));
      task.textContent = page.task;
      const progress = JSON.stringify([page.goals, page.success]);
      if (goals.dataset.shown !== progress) {
        goals.dataset.shown = progress;
        goals.replaceChildren(
          ...page.goals.map(([words, isMet]) =>
            make("span", { className: `tp-goal-${isMet}` }, `${isMet ? "✓" : "Not yet:"} ${words}`),
          ),
          make("b", {}, page.success),
        );
      }
      readout.innerHTML = page.readout;
      python.code.textContent = page.code;
      if (chosen.dataset.key !== page.chosen.id + page.chosen.name) {
        const hadFocus = chosen.contains(document.activeElement);
        chosen.dataset.key = page.chosen.id + page.chosen.name;
        chosen.replaceChildren(...inspector(page.chosen, change));
        if (hadFocus) focusOnChosen();
      }
      for (const { name, value } of page.chosen.settings) {
        const box = chosen.querySelector(`[name=${name}]`);
        if (!box.isBeingTyped && box.value !== String(value)) box.value = value;
      }
    }

    const drag = dragInPython(model, complain);
    const stopScene = renderScene({ model, el: scene }, async movement => {
      await drag(movement);
      if (movement.byKey && !movement.dx && !movement.dy) focusOnChosen();
    });
    model.on("change:page", show);
    show();
    return () => {
      stopScene();
      model.off("change:page", show);
    };
  },
};
