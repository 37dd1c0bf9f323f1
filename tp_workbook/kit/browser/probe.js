// A probe that reads a scene's table of values at the place to which it is dragged.

const SNAP = 2; // pixels within which it settles on the axis
const EDGE = 12; // pixels that it keeps from the picture's sides

function interpolate(places, values, place) {
  const after = Math.max(
    places.findIndex(each => each >= place),
    1,
  );
  const share = (place - places[after - 1]) / (places[after] - places[after - 1]);
  return values[after - 1] + share * (values[after] - values[after - 1]);
}

function written({ name, unit, values }, value) {
  const isRoundOff = Math.abs(value) < 1e-6 * Math.max(...values.values.map(Math.abs));
  const number = isRoundOff ? 0 : Number(value.toPrecision(3));
  return `${name} ${String(number).replace("-", "−")} ${unit}`;
}

// The handle, at the nearest point of the liquid to [x, y]. See `Stage.probe`.
export function probeAt({ probe, width }, [x, y]) {
  const { along, origin, readings, reach } = probe;
  const places = probe.places.values;
  const within = (value, low, high) => Math.min(Math.max(value, low), high);
  let [across, down] = [x - origin[0], y - origin[1]];
  const wanted = { x: across, y: Math.abs(down), r: Math.hypot(across, down) }[along];
  const place = within(wanted < SNAP ? 0 : wanted, places[0], places.at(-1));
  if (along === "x") {
    const edge = interpolate(places, reach.values, place);
    [across, down] = [place, within(down, -edge, edge)];
  } else if (along === "y") down = down > 0 ? place : -place;
  else [across, down] = wanted ? [across, down].map(way => (way * place) / wanted) : [place, 0];
  const lines = readings.map(each => written(each, interpolate(places, each.values.values, place)));
  return {
    id: "probe",
    x: within(origin[0] + across, EDGE, width - EDGE),
    y: origin[1] + down,
    name: "Probe",
    words: lines.join("\n"),
    look: "probe",
  };
}
