// Plays a Stage. Python has worked out every path and speed, so this only moves and draws.
import { make } from "./dom.js";
import { Handles, coverPlot } from "./handles.js";
import { probeAt } from "./probe.js";

const TURN = 2 * Math.PI;
const LONGEST_STEP = 0.25; // seconds; after a stall the scene carries on, and does not leap
const INSTANT = 1e-5; // of a period
const PLOT_WIDTH = 640; // in the pixels of a stage
const fraction = x => x - Math.floor(x);
const random = seed => fraction(Math.sin(seed * 12.9898) * 43758.5453);
const ramp = x => (x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x));

const clockReading = ({ end, decimals, unit }, time) =>
  (end * fraction(time)).toFixed(decimals) + unit;

function unpack(_name, value) {
  if (typeof value?.floats !== "string") return value;
  const bytes = Uint8Array.from(atob(value.floats), letter => letter.charCodeAt(0));
  return { values: new Float32Array(bytes.buffer), size: value.size };
}

// One column of a table that has a row a frame, at a share of the period.
function between({ values, size: [rows] }, share, column) {
  if (rows === 1) return values[column];
  const row = Math.min(Math.floor(share * (rows - 1)), rows - 2);
  const columns = values.length / rows;
  const before = values[row * columns + column];
  return before + (values[(row + 1) * columns + column] - before) * (share * (rows - 1) - row);
}

// Passages made along a path by `time`, which is counted in periods.
function travelled({ travel }, path, time) {
  return Math.floor(time) * between(travel, 1, path) + between(travel, fraction(time), path);
}

function placeOn({ paths, shares }, path, share) {
  let low = path * paths.size[1];
  let high = low + paths.size[1] - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (shares.values[middle] <= share) low = middle;
    else high = middle;
  }
  const along = (share - shares.values[low]) / (shares.values[high] - shares.values[low] || 1);
  const xy = paths.values;
  return [0, 1].map(axis => xy[2 * low + axis] * (1 - along) + xy[2 * high + axis] * along);
}

// An illustration, and no model: neighbours waver together, and then each goes its own way.
function stirred([x, y], { waver, scatter, onset, room }, share, released, seed) {
  const swing = waver * ramp((share - onset) / 0.3);
  const apart = scatter * ramp((share - onset - 0.12) / 0.4);
  const curl = TURN * (9 * released + 0.9 * share) + 2 * Math.sin(TURN * 2.3 * released);
  const own = TURN * (random(seed) + share * (2 + 4 * random(seed + 0.5)));
  const aside =
    swing * (0.7 * Math.sin(curl) + 0.4 * Math.sin(0.37 * curl)) + apart * Math.sin(own);
  return [
    x + Math.max(0.6 * swing - apart, 0) * Math.cos(curl),
    y + room * Math.tanh(aside / room),
  ];
}

class Painter {
  constructor(canvas) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
  }

  begin(stage, time, playing, size) {
    const { canvas, pen } = this;
    const { dataset, classList } = document.body;
    this.theme = Number(dataset.jpThemeLight === "false" || classList.contains("vscode-dark"));
    Object.assign(this, { stage, time, playing });
    const density = Math.min(devicePixelRatio, 2);
    const [width, height] = size.map(side => Math.round(side * density));
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    pen.setTransform(density, 0, 0, density, 0, 0);
    pen.clearRect(0, 0, width, height);
    Object.assign(pen, { lineCap: "round", lineJoin: "round", textBaseline: "middle" });
    pen.font = "12px system-ui, sans-serif";
  }

  draw(stage, time, phases, playing) {
    this.begin(stage, time, playing, [stage.width, stage.height + stage.footerHeight]);
    stage.parts.forEach((part, index) => this[part.kind](part, phases[index]));
    this.pen.clearRect(0, stage.height, stage.width, stage.footerHeight);
    stage.footer.forEach(part => this[part.kind](part));
  }

  drawOverPlot(stage, time) {
    const [width, height] = ["width", "height"].map(side => parseFloat(this.canvas.style[side]));
    if (!width) return;
    this.begin(stage, time, false, [PLOT_WIDTH, (PLOT_WIDTH * height) / width]);
    stage.overPlot.forEach(part => this.shape(part));
  }

  paint(colour) {
    if (!colour.shades) return this.stage.palette[colour][this.theme];
    const [low, high] = ["low", "high"].map(name =>
      this.paint(name)
        .match(/\w\w/g)
        .map(digits => parseInt(digits, 16)),
    );
    const wash = this.pen.createLinearGradient(...colour.line);
    colour.shades.forEach((shade, index) => {
      const mixed = low.map((level, channel) =>
        Math.round(level + (high[channel] - level) * shade),
      );
      wash.addColorStop(index / (colour.shades.length - 1), `rgb(${mixed})`);
    });
    return wash;
  }

  shape({ frames, fill, stroke, width, radius, alpha, dashed, fades, square }) {
    const { pen } = this;
    const share = fraction(this.time);
    pen.save();
    pen.globalAlpha = alpha * (fades && this.playing ? ramp((1 - share) / 0.08) : 1);
    pen.beginPath();
    for (let point = 0; point < frames.size[1]; point++) {
      const [x, y] = [0, 1].map(axis => between(frames, share, 2 * point + axis));
      if (radius) {
        pen.moveTo(x + radius, y);
        pen.arc(x, y, radius, 0, TURN);
      } else pen.lineTo(x, y);
    }
    if (fill) {
      pen.fillStyle = this.paint(fill);
      pen.fill();
    }
    if (stroke) {
      Object.assign(pen, { strokeStyle: this.paint(stroke), lineWidth: width });
      if (dashed) pen.setLineDash([3, 5]);
      if (square) pen.lineCap = "butt";
      pen.stroke();
    }
    pen.restore();
  }

  label({ x, y, words, align, clock, ticker }) {
    const reading = clock
      ? clockReading(clock, this.time)
      : ticker?.[Math.round(fraction(this.time) * (ticker.length - 1))];
    Object.assign(this.pen, { fillStyle: this.paint("ink"), textAlign: align });
    this.pen.fillText(words + (reading ?? ""), x, y);
  }

  tracers(part, phases) {
    const { pen, stage, time } = this;
    const { count, radius, eddies } = part;
    const tailTime = stage.tailSeconds / stage.slowed / stage.period;
    const groups = new Map();
    phases.forEach((phase, path) => {
      const rate = (travelled(part, path, time + INSTANT) - travelled(part, path, time)) / INSTANT;
      const colour = (rate < 0 && part.backwards) || part.colour;
      if (!groups.has(colour)) groups.set(colour, []);
      const tail = Math.max(-0.05, Math.min(0.05, rate * tailTime));
      for (let speck = 0; speck < count; speck++) {
        const seed = 1 + path * count + speck;
        const offset = (speck + (part.even ? 0 : 0.8 * random(seed))) / count + random(path + 0.3);
        const share = fraction(phase + offset);
        const place = at => {
          const point = placeOn(part, path, at);
          return eddies
            ? stirred(point, eddies, at, Math.floor(phase + offset) - offset, seed)
            : point;
        };
        const behind = step => place(Math.max(0, Math.min(1, share - step * tail)));
        groups.get(colour).push(part.even ? [place(share)] : [0, 0.5, 1].map(behind));
      }
    });
    for (const [colour, specks] of groups) {
      pen.fillStyle = pen.strokeStyle = this.paint(colour);
      Object.assign(pen, { globalAlpha: 0.25, lineWidth: 1.3 * radius });
      for (const trail of part.even ? [] : specks) {
        pen.beginPath();
        trail.forEach(point => pen.lineTo(...point));
        pen.stroke();
      }
      pen.globalAlpha = part.alpha ?? 0.9;
      for (const [[x, y]] of specks) {
        pen.beginPath();
        pen.arc(x, y, radius, 0, TURN);
        pen.fill();
      }
    }
    pen.globalAlpha = 1;
  }
}

// `onDrag` is told when one of the stage's own handles is dragged.
export function renderScene({ model, el }, onDrag) {
  const [canvas, overPlot] = [make("canvas", { role: "img" }), make("canvas")];
  const [painter, plotPainter] = [new Painter(canvas), new Painter(overPlot)];
  const [button, caption] = [make("button", { type: "button" }), make("span")];
  const timeSlider = make("input", { type: "range", min: 0, "aria-label": "Time" });
  const handles = new Handles(drag => (drag.id === "probe" ? moveProbe(drag) : onDrag(drag)));
  const picture = make("div", { className: "tp-stage" }, canvas, handles.node);
  el.classList.add("tp-scene", "tp-holder");
  el.append(picture, make("div", { className: "tp-caption" }, button, caption));
  const calm = matchMedia("(prefers-reduced-motion: reduce)");
  let stage, clock, time, lastFrame, request, probePlace, grabbed, stopCovering;
  let phases = [];
  let playing = !calm.matches;
  let inView = false;

  function draw() {
    if (!stage) return;
    painter.draw(stage, time, phases, playing);
    if (stopCovering) plotPainter.drawOverPlot(stage, time);
    if (!clock) return;
    timeSlider.value = fraction(time) * clock.steps;
    // While it plays, a screen reader would never stop reading it out.
    timeSlider.setAttribute("aria-valuetext", playing ? "running" : clockReading(clock, time));
  }

  function showHandles() {
    const probes = stage.probe ? [probeAt(stage, probePlace ?? stage.probe.start)] : [];
    handles.show([...stage.handles, ...probes], stage.width, stage.height + stage.footerHeight);
  }

  function moveProbe({ gesture, dx, dy }) {
    if (gesture !== grabbed?.gesture)
      grabbed = { ...probeAt(stage, probePlace ?? stage.probe.start), gesture };
    probePlace = [grabbed.x + dx, grabbed.y + dy];
    showHandles();
  }

  function setTime(share) {
    moveTo(Math.floor(time) + Math.min(share + INSTANT, 0.9999));
  }

  function moveTo(later) {
    stage.parts.forEach((part, index) =>
      phases[index]?.forEach((_, path, phase) => {
        phase[path] += travelled(part, path, later) - travelled(part, path, time);
      }),
    );
    time = later;
  }

  function frame(now) {
    const seconds = Math.min((now - (lastFrame ?? now)) / 1000, LONGEST_STEP);
    lastFrame = now;
    moveTo(time + seconds / stage.slowed / stage.period);
    draw();
    request = requestAnimationFrame(frame);
  }

  function playOrRest() {
    button.textContent = playing ? "Pause" : "Play";
    button.setAttribute("aria-label", `${button.textContent} the scene`);
    if (playing && inView && stage) request ??= requestAnimationFrame(frame);
    else {
      cancelAnimationFrame(request);
      request = lastFrame = undefined;
    }
  }

  function load() {
    const last = stage;
    stage = JSON.parse(model.get("script"), unpack);
    el.hidden = !stage;
    if (stage) {
      // Tracers stay where they are when a control moves, and only change their speed.
      phases = stage.parts.map(
        ({ paths }, index) =>
          paths && Array.from({ length: paths.size[0] }, (_, path) => phases[index]?.[path] ?? 0),
      );
      time ??= Math.min(stage.pose, 0.9999);
      if (stage.pose !== last?.pose) setTime(stage.pose);
      picture.style.width = el.style.maxWidth = `${stage.width}px`;
      clock = stage.footer.find(part => part.clock)?.clock;
      if (clock) timeSlider.max = clock.steps;
      if (clock && !timeSlider.parentNode) button.after(timeSlider);
      if (stage.overPlot.length && !stopCovering) {
        overPlot.className = "tp-over-plot";
        stopCovering = coverPlot(el.appendChild(overPlot), el, draw);
      }
      showHandles();
      canvas.setAttribute("aria-label", stage.description);
      caption.textContent = stage.caption;
    }
    draw();
    playOrRest();
  }

  function setPlaying(wanted) {
    playing = wanted;
    draw();
    playOrRest();
  }

  const followPreference = () => setPlaying(!calm.matches);
  const view = new IntersectionObserver(entries => {
    inView = entries.at(-1).isIntersecting;
    draw();
    playOrRest();
  });
  const theme = new MutationObserver(draw);
  view.observe(canvas);
  theme.observe(document.body, {
    attributeFilter: ["data-jp-theme-light", "data-vscode-theme-kind"],
  });
  button.addEventListener("click", () => setPlaying(!playing));
  timeSlider.addEventListener("input", () => {
    setTime(timeSlider.value / clock.steps);
    setPlaying(false);
  });
  // JupyterLab would take Enter and the arrows for itself.
  button.dataset.lmSuppressShortcuts = timeSlider.dataset.lmSuppressShortcuts = "true";
  calm.addEventListener("change", followPreference);
  model.on("change:script", load);
  load();
  return () => {
    setPlaying(false);
    stopCovering?.();
    view.disconnect();
    theme.disconnect();
    calm.removeEventListener("change", followPreference);
    model.off("change:script", load);
  };
}

export const scenePart = { render: renderScene };
