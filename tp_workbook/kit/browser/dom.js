// Small helpers for every part's script.

const PATIENCE_SECONDS = 20;

export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children);
  return element;
}

export function button(label, onclick, className = "") {
  return make("button", { type: "button", className: `tp-button ${className}`, onclick }, label);
}

// An element that holds HTML from Python, which has escaped what the student typed.
export function html(tag, innerHTML, properties = {}) {
  return make(tag, { ...properties, innerHTML });
}

// A button that copies an element's text. A page without HTTPS may only select it.
export function copyButton(element) {
  const control = button("Copy", async () => {
    getSelection().selectAllChildren(element);
    try {
      await navigator.clipboard.writeText(element.textContent);
      control.textContent = "Copied";
    } catch {
      control.textContent = "Now press Ctrl+C";
    }
    announce(control.textContent);
    setTimeout(() => (control.textContent = "Copy"), 3000);
  });
  return control;
}

export const onEnter = action => event => {
  if (event.key === "Enter" && !event.isComposing) action();
};

export function uniqueId() {
  return `tp-${Math.random().toString(36).slice(2)}`;
}

// A widget is drawn before it is put on the page. Returns a function that stops the wait.
export function whenShown(element, action) {
  const observer = new ResizeObserver(() => {
    if (!element.isConnected) return;
    observer.disconnect();
    action();
  });
  observer.observe(element);
  return () => observer.disconnect();
}

// A live region must be on the page before its text changes, so all the cards share one.
export function announce(words) {
  const region =
    document.getElementById("tp-announcer") ??
    document.body.appendChild(
      make("div", { id: "tp-announcer", className: "tp-unseen", role: "status" }),
    );
  region.textContent = "";
  setTimeout(() => {
    region.textContent = words;
  }, 100);
}

// The promise, unless it takes too long. No wait may go on for ever without a word.
export function inTime(promise, otherwise, seconds = PATIENCE_SECONDS) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(otherwise)), 1000 * seconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

// Put a question to the part's `answer` method in Python.
export function ask(model, question, details = {}) {
  const id = uniqueId();
  let listen;
  const replied = new Promise((resolve, reject) => {
    listen = reply => {
      if (reply.id !== id) return;
      if ("error" in reply) reject(new Error(reply.error));
      else resolve(reply.result);
    };
    model.on("msg:custom", listen);
    model.send({ id, question, ...details });
  });
  const silence = "Python has not answered. Wait for any running cell to end, and try again.";
  return inTime(replied, silence).finally(() => model.off("msg:custom", listen));
}
