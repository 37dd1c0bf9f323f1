// Writes a form's entry into the answer cell, runs that cell, and keeps the verdict in step with it.
import {
  announce,
  ask,
  button,
  copyButton,
  inTime,
  make,
  uniqueId,
  whenShown,
} from "../../kit/browser/dom.js";
import { keepKeys, locate, runCell, runCells, sourceOf, typeset } from "./page.js";
import { answerCell, newCell, workingOf } from "./cells.js";
import { FIELDS } from "./fields.js";
import { Steps } from "./steps.js";

const STILL_RUNNING =
  "Your cell has not finished. To stop it, choose Kernel ▸ Interrupt Kernel. Then try again.";

class Form {
  constructor(model, element) {
    Object.assign(this, { model, element, queue: Promise.resolve(), waiting: 0, stops: [] });
    const fields = model.get("fields");
    this.appends = fields.append;
    this.reading = make("div", { id: uniqueId(), className: "tp-reading", "aria-live": "polite" });
    this.note = make("div", { className: "tp-status mathjax_ignore" });
    this.stale = make("div", { className: "tp-stale", role: "status" });
    this.field = FIELDS[fields.kind](fields, {
      reading: this.reading,
      changed: () => this.readSoon(),
      submit: () => this.submit(),
    });
    element.classList.add("tp-form", `tp-form-${fields.kind}`);
    element.append(this.stale, this.field.node, this.reading, this.note);
    if (fields.steps) {
      this.steps = new Steps(details => this.step(details));
      this.field.node.querySelector(".tp-row").append(this.steps.opener);
      this.note.before(this.steps.node);
    }
    if (fields.another) {
      const another = () => ask(model, "another").catch(error => this.say(error.message));
      this.field.node.querySelector(".tp-row").append(button("Try another", another, "tp-another"));
    }
    this.field.set(model.get("entry"));
    this.showReading(model.get("reading"));
    model.on("change:markings", () => this.marked(), this);
    model.on("change:reading", () => this.showReading(model.get("reading")), this);
    if (fields.kind === "fit") model.on("change:entry", () => this.showCell(), this);
    this.stops.push(() => model.off(null, null, this));
    this.stops.push(whenShown(element, () => this.attach()));
  }

  get target() {
    return this.place && answerCell(this.place, this.model.get("variable"), this.appends);
  }

  attach() {
    keepKeys(this.element.closest(".tp-card") ?? this.element);
    this.place = locate(this.element);
    this.field.shown?.();
    this.showReading(this.model.get("reading"));
    if (!this.place) return void ask(this.model, "unplaced").catch(() => {});
    const { panel, cell } = this.place;
    const listen = (signal, slot) => {
      signal.connect(slot);
      this.stops.push(() => signal.disconnect(slot));
    };
    listen(panel.sessionContext.statusChanged, (_, status) => {
      if (/restarting|dead|terminating/.test(status)) this.die();
    });
    listen(panel.sessionContext.kernelChanged, () => this.die());
    if (!this.model.get("markings")) return;
    // The count of the last run that the verdict takes in.
    this.markedRun = cell.model.executionCount ?? Infinity;
    listen(panel.model.sharedModel.changed, () => this.compareSoon());
    listen(panel.model.contentChanged, () => this.compareSoon());
    this.stops.push(() => cell.node.classList.remove("tp-out-of-date"));
    this.compareSoon();
    // During Run All the reader is elsewhere, and does not want every verdict read out.
    const ahead = panel.content.activeCellIndex - panel.content.widgets.indexOf(cell);
    if (ahead === 0 || ahead === 1) announce(this.model.get("verdict"));
  }

  close() {
    clearTimeout(this.comparing);
    clearTimeout(this.typing);
    this.stops.forEach(stop => stop());
  }

  readSoon() {
    clearTimeout(this.typing);
    this.typing = setTimeout(async () => {
      const entry = this.field.get();
      const html = entry ? await ask(this.model, "read", { entry }).catch(() => "") : "";
      if (JSON.stringify(entry) === JSON.stringify(this.field.get())) this.showReading(html);
    }, 120);
  }

  showReading(html) {
    this.reading.innerHTML = html; // Python has escaped what the student typed.
    for (const formula of this.reading.querySelectorAll("[data-tex]")) {
      const plain = formula.textContent;
      formula.textContent = `$\\displaystyle ${formula.dataset.tex}$`;
      if (!typeset(formula)) formula.textContent = plain;
    }
    this.sayOnce();
  }

  // An entry that cannot be read is explained as it is typed, and again if it is checked.
  sayOnce() {
    const words = this.note.textContent;
    if (words && words === this.reading.textContent) this.reading.replaceChildren();
  }

  marked() {
    if (!this.waiting) this.showCell();
    if (!this.isQuiet) announce(this.model.get("verdict"));
  }

  showCell() {
    const entry = this.model.get("entry");
    if (JSON.stringify(entry) !== JSON.stringify(this.field.get())) this.field.set(entry);
    this.showReading(this.model.get("reading"));
  }

  compareSoon() {
    clearTimeout(this.comparing);
    this.comparing = setTimeout(() => this.compare(), 60);
  }

  // Only the page knows which cell lies above the check, so it decides when to mark again.
  compare() {
    const {
      target,
      place: { panel, cell },
    } = this;
    if (this.dead || this.waiting || !cell.node.contains(this.element)) return;
    if (this.markedRun === Infinity) this.markedRun = cell.model.executionCount ?? Infinity;
    if (this.written !== undefined && (!target || sourceOf(target) !== this.written)) this.say();
    const sources = this.model
      .get("sources")
      .map(name => answerCell(this.place, name))
      .filter(each => each && each !== cell);
    const run = Math.max(0, ...sources.map(each => each.model.executionCount));
    if (run > this.markedRun) this.mark(run);

    const isBehind = last =>
      workingOf(this.place, last).some(
        ({ model }) =>
          model.isDirty || model.executionCount > (last.model.executionCount ?? Infinity),
      );
    const behind = sources.filter(isBehind);
    this.toRun = behind.flatMap(last => workingOf(this.place, last));
    if (answerCell(this.place, "sheet")?.model.isDirty) {
      this.warn(
        "You have edited the cell with your ID, and have not run it.",
        "Run all cells",
        () => runCells(panel, [...panel.content.widgets]),
      );
    } else {
      this.warn(
        behind.length ? "Your working has changed since this verdict." : "",
        "Run it and check",
        () => runCells(panel, this.toRun),
      );
    }
  }

  mark(run) {
    this.markedRun = run ?? this.markedRun;
    // With no controls there is no focus to keep, and a new run renews the saved picture too.
    if (this.model.get("fields").kind === "none") return runCell(this.place.panel, this.place.cell);
    return ask(this.model, "ran").catch(error => this.say(error.message));
  }

  warn(words, label, action) {
    if (words === this.warning) return;
    this.warning = words;
    if (this.stale.contains(document.activeElement))
      this.place.cell.node.focus({ preventScroll: true });
    this.place.cell.node.classList.toggle("tp-out-of-date", Boolean(words));
    this.stale.replaceChildren(...(words ? [make("span", {}, words), button(label, action)] : []));
  }

  die() {
    const { panel, cell } = this.place;
    this.dead = true;
    this.field.node.inert = true;
    if (this.steps) this.steps.node.inert = true;
    this.say();
    this.warn(
      "Python has restarted, so this card has stopped.",
      "Run the cells down to here",
      () => {
        const cells = panel.content.widgets;
        runCells(panel, cells.slice(0, cells.indexOf(cell) + 1));
      },
    );
  }

  say(...parts) {
    this.written = undefined;
    const hadFocus = this.note.contains(document.activeElement);
    this.note.replaceChildren(...parts);
    this.sayOnce();
    if (hadFocus) this.element.querySelector("input:checked, input, button")?.focus();
  }

  // Entries are written one after another, so a quick second click is not lost.
  inTurn(action) {
    this.waiting += 1;
    const slow = setTimeout(() => this.element.classList.add("tp-waiting"), 700);
    this.queue = this.queue
      .then(action)
      .catch(error => {
        this.say(error.message);
        announce(error.message);
      })
      .finally(() => {
        this.waiting -= 1;
        clearTimeout(slow);
        this.element.classList.remove("tp-waiting");
        if (this.markedRun !== undefined) this.compareSoon();
      });
    return this.queue;
  }

  submit() {
    const entry = this.field.get();
    if (entry === "") return this.say("Type your answer in the box first.");
    return this.inTurn(async () => {
      const { source } = this;
      await this.apply(await ask(this.model, "edit", { entry, source }), source);
    });
  }

  get canWrite() {
    return this.place && this.model.get("sources").includes(this.model.get("variable"));
  }

  get source() {
    return this.canWrite && this.target ? sourceOf(this.target) : "";
  }

  async apply(edit, before) {
    if (!this.canWrite) this.offerLine(edit.source);
    else if (edit.set_aside) this.confirm(edit, before);
    else await this.write(edit.source, before);
  }

  // A right step goes into the cell as a comment, and the last one as the answer too.
  async step(details) {
    await this.queue;
    const { source } = this;
    const view = await ask(this.model, "step", { ...details, source });
    if (view.edit && !view.next)
      this.inTurn(() => this.apply(view.edit, source)).then(() => this.showCell());
    else if (view.edit && this.canWrite)
      await this.inTurn(() => this.keepSteps(view.edit.source, source));
    return view;
  }

  async keepSteps(source, before) {
    this.isQuiet = true; // The verdict on the cell has not changed, so it is not read out again.
    try {
      await this.runAs(source, before);
    } finally {
      this.isQuiet = false;
    }
    this.say("Your right steps are kept as comments in the cell above.");
    this.written = source;
  }

  offerLine(line) {
    const words = this.place
      ? `This check does not read ${this.model.get("variable")}. Put that back, and use this line:`
      : this.appends
        ? "Copy these lines into the cell below, and run it."
        : "Copy this line into your answer cell. Then run that cell and the check.";
    const code = make("pre", { className: "tp-line" }, line);
    this.say(make("span", {}, words), code, copyButton(code));
    announce(`${words} ${line}`);
  }

  confirm(edit, before) {
    const question = make(
      "span",
      { id: uniqueId() },
      "Your cell has working in it. Use this answer instead? These lines would stay, as comments:",
    );
    const keep = button("Keep my working", () => this.say());
    const replace = button("Use this answer", () =>
      this.inTurn(() => this.write(edit.source, before)),
    );
    this.say(
      make(
        "div",
        { className: "tp-question", role: "alertdialog", "aria-labelledby": question.id },
        question,
        make("pre", {}, edit.set_aside),
        make("div", { className: "tp-row" }, keep, replace),
      ),
    );
    keep.addEventListener("click", () => this.showCell());
    keep.focus();
  }

  async runAs(source, before) {
    const target = this.target ?? newCell(this.place, this.appends);
    if (sourceOf(target) !== before) throw new Error("The cell has changed meanwhile. Try again.");
    const top = this.element.getBoundingClientRect().top;
    const shared = target.model.sharedModel;
    shared.undoManager?.stopCapturing(); // so that Ctrl+Z in the cell takes back this edit alone
    if (source !== before) shared.setSource(source);
    await inTime(runCell(this.place.panel, target), STILL_RUNNING);
    if (target !== this.place.cell && this.model.get("markings"))
      await this.mark(target.model.executionCount);
    // The cell and the verdict above have changed height, and the controls must not move away.
    await new Promise(resolve => setTimeout(resolve, 30));
    const page = this.element.closest(".jp-WindowedPanel-outer");
    page?.scrollBy(0, this.element.getBoundingClientRect().top - top);
  }

  async write(source, before, undoing = false) {
    await this.runAs(source, before);
    if (undoing) {
      this.say("The cell is as it was.");
      this.showCell();
    } else if (source !== before) {
      const undo = button(
        "Undo",
        () => this.inTurn(() => this.write(before, source, true)),
        "tp-quiet",
      );
      this.say(
        make("span", {}, `Written into the cell ${this.appends ? "below" : "above"}.`),
        undo,
      );
    }
    if (undoing || source !== before) this.written = source;
    if (this.model.get("markings"))
      this.place.cell.node.querySelector(".tp-verdict")?.scrollIntoView({ block: "nearest" });
  }
}

export const formPart = {
  render({ model, el }) {
    const form = new Form(model, el);
    return () => form.close();
  },
};
