// Starts a Part: see part.py.
async function unpack(bytes) {
  const code = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const file = new Blob([await new Response(code).text()], { type: "text/javascript" });
  const module = await import(URL.createObjectURL(file));
  document.head.appendChild(document.createElement("style")).textContent = module.styles;
  return module;
}

async function load(model) {
  const names = model.get("names");
  const library = await model.widget_manager.get_model(names.library);
  library.tpModule ??= unpack(library.get("value"));
  return [
    (await library.tpModule)[names.export],
    await model.widget_manager.get_model(names.owner),
  ];
}

export default {
  initialize({ model }) {
    load(model).then(([part, owner]) => part.initialize?.({ model: owner }));
  },
  async render({ model, el }) {
    const [part, owner] = await load(model);
    return part.render({ model: owner, el });
  },
};
