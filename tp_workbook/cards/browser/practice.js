// Unmarked questions, one after another: for Try another, and for the review.
import { announce, ask, button, html, make, uniqueId, whenShown } from "../../kit/browser/dom.js";
import { FIELDS } from "./fields.js";
import { followLinks, keepKeys, typeset } from "./page.js";
import { Steps } from "./steps.js";

function questionPage(model, page) {
  const reading = make("div", { id: uniqueId(), className: "tp-reading", "aria-live": "polite" });
  const outcome = make("div", { className: "tp-outcome mathjax_ignore" });
  const working = make("div");
  const complain = error => {
    outcome.replaceChildren(make("p", { className: "tp-question" }, error.message));
    announce(error.message);
  };
  const reveal = button("Show the working", () =>
    ask(model, "working").then(steps => {
      working.replaceChildren(html("div", steps, { tabIndex: -1 }));
      working.firstChild.focus();
      reveal.remove();
    }, complain),
  );
  const offerWorking = reply => {
    reveal.hidden = !reply.hasWorking;
    return reply;
  };
  reveal.hidden = true;

  const field = FIELDS[page.fields.kind](page.fields, {
    reading,
    async changed() {
      const entry = field.get();
      const read = entry ? await ask(model, "read", { entry }).catch(() => "") : "";
      if (entry === field.get()) reading.innerHTML = read; // Python has escaped what was typed.
    },
    submit: () =>
      ask(model, "check", { entry: field.get() })
        .then(offerWorking)
        .then(({ verdict }) => {
          outcome.innerHTML = verdict;
          announce(outcome.textContent);
        }, complain),
  });
  const parts = [field.node, reading, outcome];
  if (page.fields.kind === "text" && page.fields.steps) {
    const steps = new Steps(details => ask(model, "step", details).then(offerWorking));
    field.node.querySelector(".tp-row").append(steps.opener);
    parts.push(steps.node);
  }
  const isMap = page.fields.kind === "menu";
  const goOn = () => ask(model, "onward", { entry: field.get() }).catch(complain);
  const onward = button(page.onward, goOn, isMap ? "tp-primary" : "");
  const statement = html("div", page.html, { className: "tp-statement" });
  const heading = make("p", { className: "tp-prompt", tabIndex: -1 }, page.heading);
  const buttons = make("div", { className: "tp-row tp-onward" }, onward, reveal);
  return {
    heading,
    parts: [heading, statement, ...parts, working, buttons],
    shown() {
      if (page.html.includes("$")) typeset(statement);
      field.shown?.();
    },
  };
}

export const practicePart = {
  render({ model, el }) {
    let stopWaiting = () => {};
    function show(takesFocus) {
      if (!model.get("page").fields) return;
      const page = questionPage(model, model.get("page"));
      el.replaceChildren(...page.parts);
      stopWaiting();
      stopWaiting = whenShown(el, () => {
        page.shown();
        if (takesFocus) page.heading.focus();
      });
    }
    el.classList.add("tp-form", "tp-practice");
    keepKeys(el);
    followLinks(el);
    show(Boolean(el.ownerDocument.activeElement?.matches(".tp-another")));
    const showNext = () => show(true);
    model.on("change:page", showNext);
    return () => {
      stopWaiting();
      model.off("change:page", showNext);
    };
  },
};
