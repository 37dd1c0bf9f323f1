// Gives a panel's sliders, menus, pictures and read-outs what a screen reader needs.
// ipywidgets offers no way to do that from Python.

const GROUPED = /^\s*\d{1,3}(,\d{3})+\s*$/;
const PLAYER = ["Play or pause", "Stop", "Repeat"];

function setAll(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    // Setting what is already there would wake the observer for ever.
    if (element && element.getAttribute(name) !== `${value}`) element.setAttribute(name, value);
  }
}

function nameControl(control) {
  const facts = control.querySelector(".tp-label")?.dataset;
  if (!facts) return;
  const { name, unit, low, high, description } = facts;
  const readout = control.querySelector(".widget-readout");
  const handle = control.querySelector(".noUi-handle");
  const shown = readout?.textContent.replace("−", "-");
  const value = Number(shown?.replaceAll(",", ""));
  if (handle && shown && Number.isFinite(value)) {
    setAll(handle, {
      "aria-label": name,
      "aria-description": description,
      "aria-valuemin": low,
      "aria-valuemax": high,
      "aria-valuenow": value <= low ? low : value >= high ? high : value,
      "aria-valuetext": `${shown} ${unit}`.trim(),
      "aria-disabled": Boolean(handle.closest("[disabled]")),
    });
    setAll(readout, { role: "textbox", "aria-label": `${name}, as a number` });
  }
  setAll(control.querySelector("select"), { "aria-label": name, "aria-description": description });
  control.querySelectorAll(".widget-play button").forEach((button, index) => {
    setAll(button, { "aria-label": `${PLAYER[index]}: ${name}` });
  });
}

function nameAll(panel) {
  panel.querySelectorAll(".tp-control").forEach(nameControl);
  panel.querySelectorAll(".tp-live").forEach(words => setAll(words, { role: "status" }));
  for (const explorer of [panel, ...panel.querySelectorAll(".tp-explorer")]) {
    const title = explorer.matches(".tp-explorer") && explorer.querySelector(".tp-title");
    if (!title) continue;
    setAll(explorer, { role: "group", "aria-label": title.textContent });
    setAll(explorer.querySelector(".tp-picture"), { alt: title.dataset.picture ?? "" });
  }
}

// ipywidgets would read "100,000", typed or merely left in place, as 100.
function ungroup({ target, type, key }) {
  const isEntered = type === "blur" || key === "Enter";
  if (isEntered && target.matches(".widget-readout") && GROUPED.test(target.textContent)) {
    const grouped = target.textContent;
    const plain = (target.textContent = grouped.replaceAll(",", ""));
    setTimeout(() => {
      if (target.textContent === plain) target.textContent = grouped;
    });
  }
}

function renderAccess({ el }) {
  let observer, timer;
  function start() {
    const panel = el.closest(".tp-panel");
    if (!panel) {
      timer = setTimeout(start, 30); // a view is made before it is put in its box
      return;
    }
    observer = new MutationObserver(() => nameAll(panel));
    const attributeFilter = ["aria-valuenow", "aria-valuetext", "disabled"];
    observer.observe(panel, { subtree: true, childList: true, attributeFilter });
    for (const type of ["blur", "keydown"]) panel.addEventListener(type, ungroup, true);
    // Escape gives the keys back to the notebook.
    panel.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") panel.closest(".jp-Cell")?.focus();
    });
    nameAll(panel);
  }
  start();
  return () => {
    clearTimeout(timer);
    observer?.disconnect();
  };
}

export const accessPart = { render: renderAccess };
