// The ways into the page that holds a card: its cells, its kernel and its screen reader.

export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children);
  return element;
}

export function button(label, onclick, className = "") {
  return make("button", { type: "button", className: `tp-button ${className}`, onclick }, label);
}

// An element that holds HTML from Python, which has escaped what the student typed.
export function html(tag, innerHTML, properties = {}) {
  return make(tag, { ...properties, innerHTML });
}

export const onEnter = action => event => {
  if (event.key === "Enter" && !event.isComposing) action();
};

export function uniqueId() {
  return `tp-${Math.random().toString(36).slice(2)}`;
}

// Put a question to the widget's `answer` method in Python.
export function ask(model, question, details = {}) {
  const id = uniqueId();
  return new Promise((resolve, reject) => {
    const listen = reply => {
      if (reply.id !== id) return;
      model.off("msg:custom", listen);
      if ("error" in reply) reject(new Error(reply.error));
      else resolve(reply.result);
    };
    model.on("msg:custom", listen);
    model.send({ id, question, ...details });
  });
}

export function notebooks() {
  const open = [...(window.jupyterapp?.shell.widgets("main") ?? [])];
  return open.filter(panel => panel.sessionContext && panel.content?.widgets);
}

// The notebook and the cell that hold an element. Null where the page offers no way in.
export function locate(element) {
  for (const panel of notebooks()) {
    const cell = panel.content.widgets.find(each => each.node.contains(element));
    if (cell) return { panel, cell };
  }
  return null;
}

// A widget is drawn before it is put on the page. Returns a function that stops the wait.
export function whenShown(element, action) {
  const observer = new ResizeObserver(() => {
    if (!element.isConnected) return;
    observer.disconnect();
    action();
  });
  observer.observe(element);
  return () => observer.disconnect();
}

// Unlike JupyterLab's commands, this moves neither the focus nor the page.
export function runCell(panel, cell) {
  return cell.constructor.execute(cell, panel.sessionContext, {});
}

// Unlike Run All, this goes on past a cell that fails, as marking does.
export async function runCells(panel, cells, onEach = () => {}) {
  const code = cells.filter(cell => cell.model.type === "code");
  for (const [index, cell] of code.entries()) {
    onEach(index + 1, code.length);
    if (!cell.isDisposed) await runCell(panel, cell);
  }
}

// JupyterLab would take Enter, the arrows and single letters for commands on the cell.
export function keepKeys(element) {
  // Only the focused element's own attribute stops those commands.
  element.addEventListener("focusin", ({ target }) =>
    target.setAttribute("data-lm-suppress-shortcuts", "true"),
  );
  element.addEventListener("keydown", event => {
    const place = locate(element);
    if (place && (event.ctrlKey || event.metaKey) && event.key === "s") {
      event.preventDefault();
      window.jupyterapp.commands.execute("docmanager:save");
    } else if (place && event.key === "Escape") {
      place.cell.node.focus();
    }
  });
}

export const sourceOf = cell => cell.model.sharedModel.getSource();

// A live region must be on the page before its text changes, so all the cards share one.
export function announce(words) {
  const region =
    document.getElementById("tp-announcer") ??
    document.body.appendChild(
      make("div", { id: "tp-announcer", className: "tp-unseen", role: "status" }),
    );
  region.textContent = "";
  setTimeout(() => {
    region.textContent = words;
  }, 100);
}

// Typeset the $...$ in an element. Returns false where the page cannot.
export function typeset(element) {
  const typesetter = locate(element)?.panel.content.rendermime.latexTypesetter;
  typesetter?.typeset(element);
  return Boolean(typesetter);
}
