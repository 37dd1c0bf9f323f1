// Work it in steps: one question at a time. `send(details)` has Python judge it, and gives the view.
import { announce, button, html, make, onEnter, uniqueId } from "../../kit/browser/dom.js";

export class Steps {
  constructor(send) {
    this.send = send;
    this.node = make("div", { id: uniqueId(), className: "tp-steps mathjax_ignore", hidden: true });
    this.opener = button("Work it in steps", () => this.toggle());
    this.opener.setAttribute("aria-controls", this.node.id);
    this.opener.setAttribute("aria-expanded", "false");
  }

  async toggle() {
    this.node.hidden = !this.node.hidden;
    this.opener.setAttribute("aria-expanded", String(!this.node.hidden));
    if (!this.node.hidden) await this.submit({});
  }

  async submit(details) {
    if (this.isBusy) return; // A second press would be judged as the next step.
    this.isBusy = true;
    try {
      const view = await this.send(details);
      if (view.said) this.say(view.said);
      else this.show(view);
    } catch (error) {
      if (!this.said?.isConnected) this.node.append((this.said = make("div")));
      this.say(make("span", {}, error.message).innerHTML);
    } finally {
      this.isBusy = false;
    }
  }

  say(words) {
    this.said.className = "tp-question";
    this.said.innerHTML = words; // Python has escaped what the student typed.
    this.said.scrollIntoView({ block: "nearest" });
    announce(this.said.textContent);
  }

  show({ done, next }) {
    const list = make("ol", {}, ...done.map(line => html("li", line)));
    const end = make("p", { tabIndex: -1 }, "That is every step.");
    this.said = make("div");
    const now = next ? (next.options ? this.decision(next) : this.quantity(next)) : end;
    this.node.replaceChildren(list, now, this.said);
    (now.querySelector("input, button") ?? end).focus({ preventScroll: true });
    this.node.scrollIntoView({ block: "nearest" });
    now.scrollIntoView({ block: "nearest" }); // in case they do not all fit
    if (done.length) announce(`Right. ${list.lastChild.textContent}`);
  }

  decision({ prompt, options }) {
    const buttons = options.map(entry => button(entry, () => this.submit({ entry })));
    return make(
      "fieldset",
      {},
      html("legend", prompt, { className: "tp-prompt" }),
      make("div", { className: "tp-row" }, ...buttons),
    );
  }

  quantity({ prompt, unit, chart, help, helpLabel }) {
    const check = () => this.submit({ entry: input.value.trim() });
    const input = make("input", {
      id: uniqueId(),
      type: "text",
      placeholder: unit,
      maxLength: 500,
      spellcheck: false,
      autocomplete: "off",
      className: "tp-input",
      onkeydown: onEnter(check),
    });
    const equation = html("div", help, { className: "tp-equation", hidden: true });
    const reveal = button(helpLabel, () => {
      equation.hidden = false;
      reveal.remove();
      input.focus();
      equation.scrollIntoView({ block: "nearest" });
      announce(equation.innerText);
    });
    const row = make("div", { className: "tp-row" }, input);
    row.append(button("Check this step", check, "tp-primary"), ...(help ? [reveal] : []));
    const label = html("label", prompt, { htmlFor: input.id, className: "tp-prompt" });
    return make("div", {}, html("div", chart), label, row, equation);
  }
}
