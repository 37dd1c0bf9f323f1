// The table of progress, which is read again from the saved sheets whenever it comes into view.
import { ask } from "../../kit/browser/dom.js";
import { followLinks, keepKeys } from "./page.js";

export const progressPart = {
  render({ model, el }) {
    el.className = "tp-progress";
    el.innerHTML = model.get("table");
    const observer = new IntersectionObserver(async entries => {
      if (!entries.at(-1).isIntersecting) return;
      const table = await ask(model, "table").catch(() => model.get("table"));
      if (table !== el.dataset.table && !el.contains(document.activeElement)) el.innerHTML = table;
      el.dataset.table = table;
    });
    observer.observe(el);
    followLinks(el);
    keepKeys(el);
    return () => observer.disconnect();
  },
};
