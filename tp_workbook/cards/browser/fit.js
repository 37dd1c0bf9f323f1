// The controls that fit an experiment's readings. Python makes the fit, and draws it.
import { button, make } from "../../kit/browser/dom.js";

export function fitField({ menus }, { changed, submit, reading }) {
  const lists = menus.map(({ all, start }) =>
    make("select", {}, ...all.map(name => make("option", { selected: name === start }, name))),
  );
  const labels = menus.map(({ label }, index) => make("label", {}, `${label} `, lists[index]));
  const settings = make("div");
  const node = make(
    "details",
    { ontoggle: changed, onchange: changed },
    make("summary", { className: "tp-prompt" }, "Fit your readings"),
    make("div", { className: "tp-row" }, ...labels),
    settings,
  );
  const leftOut = () => [...settings.querySelectorAll("input:not(:checked)")].map(box => box.value);

  function tickBoxes({ label, values }, unticked) {
    const boxes = values.map(value => {
      const box = make("input", { type: "checkbox", value, checked: !unticked.includes(value) });
      return make("label", {}, box, value);
    });
    const name = `Use the readings at these settings of: ${label}`;
    return make(
      "div",
      { className: "tp-row", role: "group", "aria-label": name },
      "Use:",
      ...boxes,
    );
  }

  return {
    node,
    shown: () => node.append(reading, button("Write this fit into my cell", submit)),
    get: () =>
      node.open && {
        ...Object.fromEntries(menus.map(({ key }, index) => [key, lists[index].value])),
        left_out: leftOut(),
      },
    set(readings) {
      const unticked = leftOut();
      const taken = readings?.count ? readings.settings : [];
      settings.replaceChildren(...taken.map(setting => tickBoxes(setting, unticked)));
      if (node.open) changed();
    },
  };
}
