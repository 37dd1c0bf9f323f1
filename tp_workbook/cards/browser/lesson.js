// Run All selects the last cell and scrolls to it. This takes the reader back to the top.
import { notebooks } from "./page.js";

export default {
  // Not `render`, which waits until the cell is in view.
  initialize({ model }) {
    for (const { content } of notebooks()) {
      const cells = content.widgets;
      const own = cells.findIndex(cell => cell.model.id === model.get("cell"));
      if (own < 0 || content.activeCellIndex !== cells.length - 1) continue;
      content.activeCellIndex = 0;
      content.scrollToItem(0, "start").catch(() => {});
    }
  },
  render({ el }) {
    el.className = "tp-started";
    el.textContent = "✓ Python is running. A picture is live once its own cell has run.";
  },
};
