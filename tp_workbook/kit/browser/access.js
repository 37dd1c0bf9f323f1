// Gives a panel's sliders, menus, pictures and read-outs what a screen reader needs.
// ipywidgets offers no way to do that from Python.

const GROUPED = /^[1-9]\d{0,2}(,\d{3})+$/;
const NUMBER = /^([-+]?[\d.,]+(?:e[-+]?\d+)?)(?:[\p{L}%°/].*)?$/iu; // and perhaps its unit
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

// A comma groups thousands only on a slider that shows them so, and where the result is in range.
function numberIn(typed, control) {
  const written = NUMBER.exec(typed.replace(/\s/g, "").replaceAll("−", "-"));
  if (!written || /^x\d/i.test(written[0].slice(written[1].length))) return NaN;
  const grouped = Number(written[1].replaceAll(",", ""));
  const high = Number(control?.querySelector(".tp-label")?.dataset.high);
  const isGrouped =
    control?.querySelector(".tp-log") && GROUPED.test(written[1]) && grouped <= high;
  return isGrouped ? grouped : Number(written[1].replace(",", "."));
}

// ipywidgets would read "75 000" as 75 and "2,5" as 2. Given NaN, it keeps the value that it has.
function tidyTyped({ target, type, key }) {
  if ((type !== "blur" && key !== "Enter") || !target.matches(".widget-readout")) return;
  const typed = target.textContent;
  const plain = String(numberIn(typed, target.closest(".tp-control")));
  target.textContent = plain;
  // On leaving the box, ipywidgets may do nothing at all.
  if (type === "blur")
    setTimeout(() => {
      if (target.textContent === plain) target.textContent = typed;
    });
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
    for (const type of ["blur", "keydown"]) panel.addEventListener(type, tidyTyped, true);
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
