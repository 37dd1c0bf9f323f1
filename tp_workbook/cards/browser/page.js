// The ways into the page that holds a card: its cells and its kernel.

export function notebooks() {
  const open = [...(window.jupyterapp?.shell.widgets("main") ?? [])];
  return open.filter(panel => panel.sessionContext && panel.content?.widgets);
}

// The notebook and the cell that hold an element. Null where the page offers no way in.
export function locate(element) {
  for (const panel of notebooks()) {
    const cell = panel.content.widgets.find(each => each.node.contains(element));
    if (cell) return { panel, cell };
  }
  return null;
}

// Unlike JupyterLab's commands, this moves neither the focus nor the page.
export function runCell(panel, cell) {
  return cell.constructor.execute(cell, panel.sessionContext, {});
}

// Unlike Run All, this goes on past a cell that fails, as marking does.
export async function runCells(panel, cells, onEach = () => {}) {
  const code = cells.filter(cell => cell.model.type === "code");
  for (const [index, cell] of code.entries()) {
    onEach(index + 1, code.length);
    if (!cell.isDisposed) await runCell(panel, cell);
  }
}

// JupyterLab would take Enter, the arrows and single letters for commands on the cell.
export function keepKeys(element) {
  // Only the focused element's own attribute stops those commands.
  element.addEventListener("focusin", ({ target }) =>
    target.setAttribute("data-lm-suppress-shortcuts", "true"),
  );
  element.addEventListener("keydown", event => {
    const place = locate(element);
    if (place && (event.ctrlKey || event.metaKey) && event.key === "s") {
      event.preventDefault();
      window.jupyterapp.commands.execute("docmanager:save");
    } else if (place && event.key === "Escape") {
      place.cell.node.focus();
    }
  });
}

export const sourceOf = cell => cell.model.sharedModel.getSource();

// Typeset the $...$ in an element. Returns false where the page cannot.
export function typeset(element) {
  const typesetter = locate(element)?.panel.content.rendermime.latexTypesetter;
  typesetter?.typeset(element);
  return Boolean(typesetter);
}

// Run All selects the last cell and scrolls to it. This takes the reader back to the top.
export function backToTop(cellId) {
  for (const { content, tpHandIn } of notebooks()) {
    const cells = content.widgets;
    const isAtEnd = content.activeCellIndex === cells.length - 1;
    if (!isAtEnd || tpHandIn?.isBusy || !cells.some(cell => cell.model.id === cellId)) continue;
    content.activeCellIndex = 0;
    content.scrollToItem(0, "start").catch(() => {});
  }
}

// Open an element's links to other notebooks in JupyterLab, and at their heading.
export function followLinks(element) {
  element.addEventListener("click", async event => {
    const link = event.target.closest("a");
    const panel = locate(element)?.panel;
    if (!link || !panel) return;
    event.preventDefault();
    const here = encodeURIComponent(panel.context.path).replaceAll("%2F", "/");
    const { pathname, hash } = new URL(link.getAttribute("href"), new URL(here, "file:///"));
    const [path, id] = [pathname.slice(1), hash].map(decodeURIComponent);
    await window.jupyterapp.commands.execute("rendermime:handle-local-link", { path, id });
    // JupyterLab may look for the heading before it has listed them, and then stays at the top.
    for (let pass = 0; id && pass < 3; pass++) {
      await new Promise(resolve => setTimeout(resolve, 800));
      const lesson = notebooks().find(each => each.context.path === path);
      if (lesson?.node.querySelector(".jp-WindowedPanel-outer")?.scrollTop === 0)
        lesson.setFragment(id);
    }
  });
}
