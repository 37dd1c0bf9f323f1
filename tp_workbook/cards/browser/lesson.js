// The first cell of a lesson.
import { backToTop } from "./page.js";

export const lessonPart = {
  // Not `render`, which waits until the cell is in view.
  initialize: ({ model }) => backToTop(model.get("cell")),
  render({ el }) {
    el.className = "tp-started";
    el.textContent = "✓ Python is running. A picture is live once its own cell has run.";
  },
};
