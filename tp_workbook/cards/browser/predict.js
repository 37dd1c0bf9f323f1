// A prediction: commit to a choice, go and look, and then read why. It needs no kernel.
import { announce, ask, button, html, make } from "../../kit/browser/dom.js";
import { FIELDS } from "./fields.js";
import { keepKeys } from "./page.js";

export const predictPart = {
  render({ model, el }) {
    const { fields, reasons, right, hasExplorer } = model.get("view");
    const outcome = make("div", { className: "tp-outcome", tabIndex: -1 });
    const field = FIELDS.options(fields, { submit: commit });
    const reason = letter =>
      html(
        "p",
        `<b>${letter} is ${letter === right ? "right" : "not right"}.</b> ${reasons[letter]}`,
        {
          className: letter === right ? "tp-right" : "tp-question",
        },
      );

    function explain(letters) {
      outcome.replaceChildren(...letters.map(reason));
      outcome.focus();
    }

    function commit() {
      if (el.classList.contains("tp-projected")) return;
      const [letter] = field.get();
      if (!letter) {
        outcome.textContent = "Choose an option first.";
        return announce(outcome.textContent);
      }
      ask(model, "commit", { letter }).catch(() => {}); // Only the record needs Python.
      const look = hasExplorer
        ? "Now see for yourself, in the explorer below. Then come back."
        : "Read on, to see if you were right.";
      const why = button("Explain", () => explain([...new Set([letter, right])]));
      outcome.replaceChildren(
        make("div", { className: "tp-row" }, `You predict ${letter}. ${look}`, why),
      );
      announce(`You predict ${letter}. ${look}`);
    }

    // For a class: large type, and no one's choice is recorded.
    const hands = button("Show of hands", () => {
      const isOn = el.classList.toggle("tp-projected");
      hands.setAttribute("aria-pressed", String(isOn));
      const all = button("Explain every option", () => explain(Object.keys(reasons)));
      outcome.replaceChildren(...(isOn ? [all] : []));
    });
    hands.setAttribute("aria-pressed", "false");
    hands.title = "For a teacher with a projector: large type, and nothing is recorded";
    field.node.querySelector(".tp-row").append(hands);
    el.classList.add("tp-form", "tp-predict");
    el.append(field.node, outcome);
    keepKeys(el);
  },
};
