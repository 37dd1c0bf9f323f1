// Given a scene's canvas, note what is drawn on it in some frames: as a camera would, knowing
// nothing of how the scene works. Returns each frame's time, discs, lines' points and words.
async (canvas, wanted) => {
  const pen = canvas.getContext("2d");
  const frames = [];
  const notes = {
    setTransform: () => frames.push({ time: document.timeline.currentTime, discs: [], points: [] }),
    arc: (x, y, radius) => frames.at(-1).discs.push([x, y, radius]),
    lineTo: (x, y) => frames.at(-1).points.push([x, y]),
    // The scale bar is the four points before its words.
    fillText: words => {
      const frame = frames.at(-1);
      if (/^\d+ (m|mm|µm)$/.test(words)) {
        frame.scale = { words, pixels: frame.points.at(-1)[0] - frame.points.at(-4)[0] };
      }
    },
  };
  for (const [name, note] of Object.entries(notes)) {
    pen[name] = (...values) => {
      note(...values);
      CanvasRenderingContext2D.prototype[name].apply(pen, values);
    };
  }
  for (let frame = 0; frame < wanted; frame++) await new Promise(requestAnimationFrame);
  for (const name of Object.keys(notes)) delete pen[name];
  return frames.map(({ time, discs, scale }) => ({ time, discs, scale }));
};
