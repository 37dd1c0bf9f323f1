// Starts a Part: see part.py.
async function load(model) {
  const names = model.get("names");
  const library = await model.widget_manager.get_model(names.library);
  const code = new Blob([library.get("value")], { type: "text/javascript" });
  library.tpModule ??= import(URL.createObjectURL(code)).then(module => {
    document.head.appendChild(document.createElement("style")).textContent = module.styles;
    return module;
  });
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
