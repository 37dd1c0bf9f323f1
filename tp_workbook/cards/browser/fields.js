// The controls of each kind of form. Each returns its `node`, and `get` and `set` for its entry.
// `changed` asks for the entry to be read, and `submit` for it to be written into the cell.
import { announce, button, make, onEnter, uniqueId } from "../../kit/browser/dom.js";
import { fitField } from "./fit.js";
import { typeset } from "./page.js";

function textField({ label, placeholder = "", action = "Check" }, { changed, submit, reading }) {
  const id = uniqueId();
  const input = make("input", {
    id,
    type: "text",
    placeholder,
    maxLength: 500,
    spellcheck: false,
    autocomplete: "off",
    className: "tp-input",
    "aria-describedby": reading.id,
    oninput: changed,
    onkeydown: onEnter(submit),
  });
  return {
    node: make(
      "div",
      {},
      make("label", { htmlFor: id, className: "tp-prompt" }, label),
      make("div", { className: "tp-row" }, input, button(action, submit, "tp-primary")),
    ),
    get: () => input.value.trim(),
    set: entry => {
      input.value = entry ?? "";
    },
  };
}

function optionsField({ label, options, several, action = "Check" }, { submit }) {
  const name = uniqueId();
  const inputs = options.map(({ letter, spoken }) =>
    make("input", {
      type: several ? "checkbox" : "radio",
      name,
      value: letter,
      "aria-label": `${letter}. ${spoken}`,
      onkeydown: onEnter(submit),
    }),
  );
  const texts = options.map(({ spoken }) => make("span", {}, spoken));
  const rows = options.map(({ letter }, index) =>
    make(
      "label",
      { className: "tp-option" },
      inputs[index],
      make("b", {}, `${letter}.`),
      texts[index],
    ),
  );
  return {
    node: make(
      "fieldset",
      {},
      make("legend", { className: "tp-prompt" }, label),
      ...rows,
      make("div", { className: "tp-row" }, button(action, submit, "tp-primary")),
    ),
    get: () => inputs.filter(input => input.checked).map(input => input.value),
    set: entry =>
      inputs.forEach(input => {
        input.checked = (entry ?? []).includes(input.value);
      }),
    shown: () =>
      options.forEach(({ text, spoken }, index) => {
        if (!text.includes("$")) return;
        texts[index].textContent = text;
        if (!typeset(texts[index])) texts[index].textContent = spoken;
      }),
  };
}

function power(base, exponent) {
  const written = String(Number(exponent.toFixed(3))).replace("-", "−");
  return make("span", {}, base, ...(written === "1" ? [] : [make("sup", {}, written)]), " ");
}

function stepper(name, start, changed) {
  const input = make("input", {
    type: "number",
    step: "any",
    min: -12,
    max: 12,
    value: start,
    "aria-label": name,
    oninput: changed,
  });
  const value = () => input.valueAsNumber || 0;
  // The arrow keys step the box, so the keyboard need not stop at the buttons.
  const step = (sign, by, verb) =>
    make(
      "button",
      {
        type: "button",
        tabIndex: -1,
        "aria-label": `${verb}: ${name}`,
        onclick: () => {
          input.value = Math.max(-12, Math.min(12, value() + by));
          changed();
        },
      },
      sign,
    );
  const node = make(
    "span",
    { className: "tp-stepper" },
    step("−", -1, "Lower"),
    input,
    step("+", 1, "Raise"),
  );
  return { node, input, value };
}

function powersField({ label, variables, dimensions }, { submit }) {
  const body = make("tbody");
  let rows = [];
  const get = () => rows.map(steppers => steppers.map(each => each.value()));

  function row(powers, index) {
    const product = make("td", { className: "tp-product" });
    const balance = make("div", {
      className: "tp-balance",
      "aria-live": "polite",
      "aria-atomic": "true",
    });
    const steppers = variables.map(({ name }, column) =>
      stepper(`power of ${name} in group ${index + 1}`, powers[column], weigh),
    );
    function weigh() {
      const now = steppers.map(each => each.value());
      const used = variables.flatMap(({ symbol }, i) => (now[i] ? [power(symbol, now[i])] : []));
      const sums = dimensions.map((_, d) =>
        Number(now.reduce((sum, p, i) => sum + p * variables[i].powers[d], 0).toFixed(3)),
      );
      const balanced = used.length > 0 && sums.every(sum => sum === 0);
      product.replaceChildren(...(used.length ? used : ["1"]));
      balance.replaceChildren(
        ...sums.map((sum, d) =>
          make(
            "span",
            { className: sum ? "tp-off" : used.length ? "tp-on" : "" },
            `${dimensions[d]} ${String(sum).replace("-", "−")} `,
          ),
        ),
        make(
          "b",
          {},
          balanced ? "✓" : "",
          make("span", { className: "tp-unseen" }, balanced ? " dimensionless" : ""),
        ),
      );
    }
    weigh();
    const remove = button(
      "✕",
      () => {
        set(get().filter((_, other) => other !== index));
        add.focus();
      },
      "tp-quiet",
    );
    remove.setAttribute("aria-label", `Remove group ${index + 1}`);
    body.append(
      make(
        "tr",
        {},
        make("th", { scope: "row" }, `π${index + 1}`),
        ...steppers.map((each, i) => make("td", { "data-symbol": variables[i].symbol }, each.node)),
        product,
        make("td", {}, balance),
        make("td", {}, remove),
      ),
    );
    return steppers;
  }

  const empty = variables.map(() => 0);
  function set(entry) {
    body.replaceChildren();
    rows = (entry?.length ? entry : [empty]).map(row);
  }
  const add = button("Add a group", () => {
    if (rows.length < variables.length) set([...get(), empty]);
    rows.at(-1)[0].input.focus();
  });
  const heads = ["Group", ...variables.map(({ symbol }) => symbol), "Product", "Dimensions"];
  const head = make("tr", {}, ...heads.map(text => make("th", { scope: "col" }, text)), make("td"));
  const table = make("table", { className: "tp-powers" }, make("thead", {}, head), body);
  return {
    node: make(
      "fieldset",
      {},
      make("legend", { className: "tp-prompt" }, label),
      make("div", { className: "tp-scroll" }, table),
      make("div", { className: "tp-row" }, add, button("Check these groups", submit, "tp-primary")),
    ),
    get,
    set,
  };
}

// Steps that can be moved up and down, each with a menu of reasons.
function orderField({ label, steps, reasons }, { submit }) {
  const list = make("ol", { className: "tp-order" });
  for (const text of steps) {
    const choices = ["", ...reasons].map(value => make("option", { value }, value || "Because…"));
    const menu = make("select", { "aria-label": `The reason for: ${text}` }, ...choices);
    const mover = (sign, way, move) => {
      const control = button(sign, () => {
        move();
        announce(`Now step ${[...list.children].indexOf(item) + 1}.`);
      });
      control.setAttribute("aria-label", `Move ${way}: ${text}`);
      return control;
    };
    // The neighbour is what moves, so that this row keeps the focus.
    const up = mover("↑", "up", () => item.previousSibling && item.after(item.previousSibling));
    const down = mover("↓", "down", () => item.nextSibling && item.before(item.nextSibling));
    const item = make(
      "li",
      {},
      make("div", { className: "tp-row" }, up, down, make("span", {}, text), menu),
    );
    list.append(Object.assign(item, { entry: () => [text, menu.value] }));
  }
  const legend = make("legend", { className: "tp-prompt" }, label);
  return {
    node: make("fieldset", {}, legend, list, button("Check", submit, "tp-primary")),
    get: () => [...list.children].map(item => item.entry()),
  };
}

function menuField({ label, options, order, start }) {
  const choices = order.map(value =>
    make("option", { value, selected: value === start }, options[value]),
  );
  const menu = make("select", {}, ...choices);
  return { node: make("label", { className: "tp-row" }, label, menu), get: () => menu.value };
}

const plainField = node => ({ node, get: () => null, set: () => {} });

export const FIELDS = {
  text: textField,
  options: optionsField,
  powers: powersField,
  order: orderField,
  menu: menuField,
  fit: fitField,
  button: ({ action }, { submit }) => plainField(button(action, submit, "tp-primary")),
  none: () => plainField(make("div")),
};
