// Things on a picture that can be taken hold of, by mouse, touch or keyboard.
import { ask, make } from "./dom.js";

const NUDGE = 4; // pixels for each press of an arrow key, and five times that with Shift
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

// A layer to lay over a picture. `onDrag` is given the handle's `id`, and how far it has gone since
// the `gesture` began, as `dx` and `dy` in the picture's own pixels. The last call is `done`.
export class Handles {
  constructor(onDrag) {
    Object.assign(this, { onDrag, byId: new Map() });
    this.node = make("div", { className: "tp-handles" });
  }

  // Each has an `id`, `x`, `y`, `name`, `words` and `look`. It may have a `size`, to grip an area.
  show(handles, width, height) {
    this.width = width;
    for (const [id, element] of this.byId) {
      if (handles.some(handle => handle.id === id)) continue;
      element.remove();
      this.byId.delete(id);
    }
    for (const { id, x, y, name, words, look, size } of handles) {
      const element = this.byId.get(id) ?? this.add(id);
      const percent = (part, whole) => `${(100 * part) / whole}%`;
      Object.assign(element.style, { left: percent(x, width), top: percent(y, height) });
      if (size) element.style.width = percent(size[0], width);
      if (size) element.style.height = percent(size[1], height);
      element.dataset.look = look;
      element.dataset.side = x > 0.55 * width ? "left" : "right";
      element.dataset.level = y < 30 ? "top" : y > height - 50 ? "bottom" : "middle";
      element.setAttribute("aria-label", name);
      element.setAttribute("aria-valuenow", Math.round((100 * x) / width));
      element.setAttribute("aria-valuetext", words.replaceAll("\n", ", "));
      element.firstChild.textContent = words;
    }
  }

  add(id) {
    const element = make(
      "div",
      { className: "tp-handle", role: "slider", tabIndex: 0, "data-id": id },
      make("span", { className: "tp-tag" }),
    );
    element.setAttribute("aria-description", "Drag it, or use the arrow keys.");
    element.dataset.lmSuppressShortcuts = "true"; // or JupyterLab would take the keys
    let start;
    const follow = done => event => {
      if (!start) return;
      const scale = this.width / this.node.getBoundingClientRect().width;
      const [dx, dy] = [event.clientX - start.x, event.clientY - start.y].map(way => way * scale);
      if (event.type !== "pointercancel") start.sent = { id, gesture: start.gesture, dx, dy };
      this.onDrag({ ...start.sent, done });
      if (done) start = undefined;
    };
    element.onpointerdown = event => {
      if (event.button) return;
      element.setPointerCapture(event.pointerId);
      start = { x: event.clientX, y: event.clientY, gesture: Math.random() };
      follow(false)(event);
    };
    element.onpointermove = follow(false);
    element.onpointerup = element.onpointercancel = follow(true);
    element.onmousedown = event => {
      event.preventDefault(); // or the page would select text, or scroll to the cell
      event.stopPropagation();
      element.focus({ preventScroll: true });
    };
    element.onkeydown = event => {
      const way = ARROWS[event.key] ?? (event.key === "Enter" && [0, 0]);
      if (!way) return;
      event.preventDefault();
      const [dx, dy] = way.map(sign => sign * NUDGE * (event.shiftKey ? 5 : 1));
      this.onDrag({ id, gesture: Math.random(), dx, dy, done: true, byKey: true });
    };
    this.byId.set(id, element);
    return this.node.appendChild(element);
  }
}

// An `onDrag` that tells Python. One message is in flight at a time, so there is no backlog.
export function dragInPython(model, complain) {
  const waiting = [];
  let isBusy = false;
  return async drag => {
    if (waiting.at(-1)?.gesture === drag.gesture) waiting.pop();
    waiting.push(drag);
    if (isBusy) return;
    isBusy = true;
    try {
      while (waiting.length) await ask(model, "drag", { drag: waiting.shift() });
    } catch (error) {
      waiting.length = 0;
      complain(error.message);
    }
    isBusy = false;
  };
}

// Keep `layer`, a child of `holder`, over the explorer's plot. Returns a function that stops.
export function coverPlot(layer, holder, onPlaced = () => {}) {
  const watched = new Set([holder]);
  const observer = new ResizeObserver(function place() {
    const explorer = holder.closest(".tp-explorer");
    const picture = explorer?.querySelector(".tp-picture");
    for (const part of [explorer, picture].filter(each => each && !watched.has(each))) {
      watched.add(part);
      requestAnimationFrame(() => observer.observe(part));
    }
    if (!picture) return;
    const [box, origin] = [picture, holder].map(each => each.getBoundingClientRect());
    const sides = { left: box.x - origin.x, top: box.y - origin.y };
    for (const [side, pixels] of Object.entries({ ...sides, width: box.width, height: box.height }))
      layer.style[side] = `${pixels}px`;
    onPlaced();
  });
  observer.observe(holder);
  return () => observer.disconnect();
}

// The one handle of a point on a plot.
export const plotHandlePart = {
  render({ model, el }) {
    const complaint = make("div", { "aria-live": "polite" });
    const handles = new Handles(dragInPython(model, words => (complaint.textContent = words)));
    function show() {
      const { handle, width, height } = model.get("view");
      complaint.textContent = "";
      handles.show([handle], width, height);
    }
    el.classList.add("tp-holder");
    el.append(handles.node, complaint);
    model.on("change:view", show);
    show();
    const stopCovering = coverPlot(handles.node, el);
    return () => {
      stopCovering();
      model.off("change:view", show);
    };
  },
};
