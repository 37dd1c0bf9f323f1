// Given a notebook's element, list what a student would see is broken.
panel => {
  const faults = [];
  const cells = [...panel.querySelectorAll(".jp-Cell")];
  const report = (element, kind, detail) => {
    const number = cells.indexOf(element.closest(".jp-Cell")) + 1;
    faults.push(`cell ${number}: ${kind}: ${detail.trim().replace(/\s+/g, " ").slice(-300)}`);
  };
  const each = (selector, action) => panel.querySelectorAll(selector).forEach(action);

  each('[data-mime-type="application/vnd.jupyter.stderr"], [data-mime-type$=".error"]', output =>
    report(output, "error output", output.textContent),
  );

  each(".jp-OutputArea-output", output => {
    const text = output.textContent;
    const isWidget = output.matches('.jupyter-widgets, [data-mime-type*="widget-view"]');
    // A widget that cannot be drawn leaves a message, its repr, or nothing.
    if (
      /Error displaying widget|Loading widget\.\.\.|model not found|Click to show javascript/.test(
        text,
      ) ||
      /^\w+\((children|value)=/.test(text) ||
      (isWidget && !output.childElementCount)
    ) {
      report(output, "widget not displayed", text);
    }
  });

  each("mjx-merror, [data-mjx-error]", error =>
    report(error, "typesetting error", error.dataset.mjxError ?? error.textContent),
  );
  // MathJax shows a command that it does not know in red, without calling it an error.
  each('mjx-mtext[style*="color: red"]', unknown => {
    const mathml = unknown.closest("mjx-container").querySelector('mtext[mathcolor="red"]');
    report(unknown, "typesetting error", mathml?.textContent ?? "unknown command");
  });

  each(".jp-MarkdownOutput, .jp-OutputArea-output", area => {
    const walker = document.createTreeWalker(area, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { parentElement, data } = walker.currentNode;
      const isProse = !parentElement.closest("mjx-container, code, pre, style, script");
      if (isProse && /\$\$|\$[^$]+\$|\\[a-zA-Z]{2,}|\\[([]|[_^]\{/.test(data)) {
        report(parentElement, "raw LaTeX", data);
      }
    }
  });

  each(".jp-MarkdownOutput img, .jp-OutputArea-output img", image => {
    if (!image.naturalWidth) report(image, "broken image", image.alt || image.src.slice(0, 100));
  });
  return [...new Set(faults)];
};
