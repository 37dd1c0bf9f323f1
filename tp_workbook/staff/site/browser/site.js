// Brings a static page's explorers and predictions to life, with no kernel.
import { predictPart } from "../../../cards/browser/predict.js";
import { html, make } from "../../../kit/browser/dom.js";
import { renderScene } from "../../../kit/browser/scene.js";

// As much of a widget's model as the parts need. Nothing hears what is sent.
function standIn(state) {
  const listeners = {};
  return {
    get: name => state[name],
    set(name, value) {
      state[name] = value;
      listeners[`change:${name}`]?.();
    },
    on: (event, listener) => (listeners[event] = listener),
    off() {},
    send() {},
  };
}

function loadFrame(address) {
  return new Promise((receive, onerror) => {
    const script = make("script", { src: address, receive, onerror });
    script.onload = () => script.remove();
    document.head.append(script);
  });
}

// An input whose `place` says which of the stored settings it is at.
function storedControl({ label, words, start, kind }) {
  const name = html("span", label);
  if (kind === "Checkbox") {
    const box = make("input", { type: "checkbox", checked: Boolean(start) });
    return { node: make("label", {}, box, name), place: () => Number(box.checked) };
  }
  if (kind === "Dropdown") {
    const list = make("select", {}, ...words.map(each => make("option", {}, each)));
    list.selectedIndex = start;
    return { node: make("label", {}, name, list), place: () => list.selectedIndex };
  }
  const slider = make("input", { type: "range", min: 0, max: words.length - 1, value: start });
  const shown = make("b", { "aria-hidden": "true" });
  function place() {
    shown.textContent = words[slider.value];
    slider.setAttribute("aria-valuetext", shown.textContent);
    return slider.value;
  }
  return { node: make("label", {}, name, slider, shown), place };
}

function showExplorer(el, { title, controls, fixed, folder }) {
  const inputs = controls.map(storedControl);
  const [scene, words] = [make("div"), make("div", { role: "status" })];
  const picture = make("img", { className: "tp-picture" });
  const model = standIn({ script: "null" });
  let wanted;

  async function follow() {
    const address = `${folder}/${["frame", ...inputs.map(input => input.place())].join("-")}.js`;
    wanted = address;
    const missing = { words: "This setting could not be loaded. Check your connection." };
    const frame = await loadFrame(address).catch(() => missing);
    if (wanted !== address) return;
    words.innerHTML = frame.words;
    model.set("script", frame.script ?? "null");
    if (!frame.picture) return;
    const [width, height] = frame.size;
    words.before(Object.assign(picture, { src: frame.picture, alt: frame.alt, width, height }));
  }

  const panel = make("div", { className: "tp-inputs" }, ...inputs.map(input => input.node));
  panel.oninput = follow;
  el.className = "tp-running tp-explorer";
  el.append(html("div", title, { className: "tp-title" }), panel, scene, words);
  el.append(html("p", fixed, { className: "tp-fixed" }));
  renderScene({ model, el: scene });
  follow();
}

// The parts take the theme from the place where JupyterLab puts it.
function followTheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.body;
  const tell = () =>
    (dataset.jpThemeLight = dataset.theme === "auto" ? !dark.matches : dataset.theme !== "dark");
  new MutationObserver(tell).observe(document.body, { attributeFilter: ["data-theme"] });
  dark.addEventListener("change", tell);
  tell();
}

// What scrolls sideways on a phone must be open to the keyboard too.
function letKeysScroll() {
  const wide = document.querySelectorAll("article :is(pre, .table-wrapper, .formula, .tp-sketch)");
  const observer = new ResizeObserver(() => {
    for (const each of wide) {
      if (each.scrollWidth > each.clientWidth) each.tabIndex = 0;
      else each.removeAttribute("tabindex");
    }
  });
  wide.forEach(each => observer.observe(each));
}

// What the theme and the notebooks' tables leave unnamed for a screen reader.
function addNames() {
  const all = selector => document.querySelectorAll(selector);
  all(".caption[role=heading]").forEach(each => each.setAttribute("aria-level", 2));
  all(".sidebar-drawer").forEach(each => each.setAttribute("aria-label", "Pages"));
  if (!all("h1").length) all("article")[0].prepend(make("h1", {}, "Search"));
  for (const heading of all("article th")) {
    const formulas = [...heading.querySelectorAll("math")].map(each => each.textContent).join("");
    if (heading.textContent.trim() !== formulas) continue;
    heading.append(make("span", { className: "tp-unseen" }, formulas ? "column" : "Name"));
  }
}

addNames();
followTheme();
letKeysScroll();
for (const holder of document.querySelectorAll(".tp-stored")) {
  const el = holder.appendChild(make("div", { className: "tp-running tp-card" }));
  const { explorer, prediction } = holder.dataset;
  if (explorer) showExplorer(el, JSON.parse(explorer));
  else predictPart.render({ model: standIn({ view: JSON.parse(prediction) }), el });
}

// On paper, nothing can be unfolded.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  folded.forEach(each => (each.open = true));
  addEventListener("afterprint", () => folded.forEach(each => (each.open = false)), { once: true });
});
