// The collapse, step by step. Collapse.java writes the data, already in the reader's language and units.

/**
 * @typedef {[number, number]} Point
 * @typedef {[kind: string, positive: Point[], negative: Point[]]} Backbone
 *
 * @typedef {object} Line One frame line.
 * @property {string} name
 * @property {number} axis 0 if it runs along x, 1 if along y
 * @property {[style: string, nodes: number[]][]} strokes
 * @property {[style: string, joints: number[], corners: number[]][]} walls corners are shares of the bay
 * @property {[hinge: number, from: number, to: number, share: number][]} marks
 * @property {[name: string, at: number][]} labels
 *
 * @typedef {object} Push
 * @property {string} name
 * @property {number} axis
 * @property {Point[]} curve
 * @property {Point[]} steps
 * @property {number} performance the step that is the performance point
 * @property {[hinge: number, kind: string, step: number][]} events from the mildest kind up
 * @property {string} series three for each node, then deformation and force for each hinge
 *
 * @typedef {object} House
 * @property {number[][]} nodes in cm
 * @property {string[]} names
 * @property {Backbone[]} backbones
 * @property {[member: number, name: number, backbone: number][]} hinges
 * @property {[name: string, level: number][]} storeys
 * @property {Line[]} lines
 * @property {Push[]} pushes
 */

/** @param {string} id */
function byId(id) {
  const found = document.getElementById(id);
  if (!found) {
    throw new Error(`no element ${id}`);
  }
  return found;
}

/** @type {{words: Record<string, string>, houses: House[]}} */
const { words, houses } = JSON.parse(byId("data").textContent ?? "");
const pushes = houses.flatMap((house) => house.pushes.map((push) => ({ house, push })));
const pushList = /** @type {HTMLSelectElement} */ (byId("push"));
const lineList = /** @type {HTMLSelectElement} */ (byId("line"));
const slider = /** @type {HTMLInputElement} */ (byId("step"));

/** @type {Record<string, string>} */
const STYLES = {
  elastic: "elastic",
  open: "open",
  yields: "yielded",
  "loses strength": "softened",
  fails: "failed",
  "axial failure": "failed",
};

let { house, push } = pushes[0];
/** @type {number[][]} */
let series = [];
let chosen = -1;

/** Each series is its unit as a float and then, unless that is zero, a 16-bit count for each step. */
function unpack() {
  const bytes = new DataView(Uint8Array.from(atob(push.series), (c) => c.charCodeAt(0)).buffer);
  const all = [];
  for (let at = 0; at < bytes.byteLength; ) {
    const unit = bytes.getFloat32(at);
    const start = at + 4;
    all.push(push.steps.map((_, k) => (unit ? unit * bytes.getInt16(start + 2 * k) : 0)));
    at = start + (unit ? 2 * push.steps.length : 0);
  }
  return all;
}

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function add(parent, tag, attributes, text = "") {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.textContent = text;
  parent.append(element);
  return element;
}

/** @param {Point[]} points */
function path(points) {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ")}`;
}

/**
 * @param {string} kind
 * @param {Point} centre
 * @param {number} r
 */
function symbol(kind, [x, y], r) {
  if (kind === "moment") {
    return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
  }
  return kind === "shear"
    ? `M${x - 0.9 * r} ${y - 0.9 * r}h${1.8 * r}v${1.8 * r}h${-1.8 * r}z`
    : `M${x} ${y - 1.2 * r}l${1.2 * r} ${1.2 * r} ${-1.2 * r} ${1.2 * r} ${-1.2 * r} ${-1.2 * r}z`;
}

/** @param {number} value */
function brief(value) {
  return String(Number(value.toPrecision(3)));
}

/**
 * @param {number} hinge
 * @param {number} step
 * @returns {Point} its plastic deformation and force
 */
function standing(hinge, step) {
  const first = 3 * house.nodes.length + 2 * hinge;
  return [series[first][step], series[first + 1][step]];
}

/**
 * The worst that has happened to each hinge by a step.
 * @param {number} step
 */
function states(step) {
  const all = house.hinges.map(([, , backbone], h) =>
    house.backbones[backbone][0] === "gap" && standing(h, step)[0] > 1e-4 ? "open" : "elastic",
  );
  /** @type {string[]} */
  const worst = [...all];
  for (const [hinge, kind, first] of push.events) {
    if (first <= step && kind in STYLES) {
      worst[hinge] = kind;
    }
  }
  return worst;
}

/**
 * Draws a curve on axes that fit it, and returns where a point falls.
 * @param {Element} svg
 * @param {Point[]} points
 * @param {string[]} titles
 */
function plot(svg, points, titles) {
  svg.replaceChildren();
  const scales = [0, 1].map((axis) => {
    const values = [0, ...points.map((point) => point[axis])];
    const span = Math.max(...values) - Math.min(...values) || 1;
    const power = 10 ** Math.floor(Math.log10(span / 5));
    const tick = power * ([1, 2, 5].find((m) => span / (m * power) <= 5) ?? 10);
    const from = Math.floor(Math.min(...values) / tick);
    return { tick, from, to: Math.max(from + 1, Math.ceil(Math.max(...values) / tick)) };
  });
  /** @type {(axis: number, value: number) => number} */
  const share = (axis, value) =>
    (value / scales[axis].tick - scales[axis].from) / (scales[axis].to - scales[axis].from);
  /** @type {(point: Point) => Point} */
  const place = ([x, y]) => [52 + 272 * share(0, x), 184 - 174 * share(1, y)];
  scales.forEach(({ tick, from, to }, axis) => {
    for (let k = from; k <= to; k++) {
      const [x, y] = place([k * tick, k * tick]);
      add(svg, "path", { class: k ? "before" : "stick", d: axis ? `M52 ${y}H324` : `M${x} 10V184` });
      add(svg, "text", axis ? { class: "end", x: 48, y } : { x, y: 194 }, brief(k * tick));
    }
  });
  add(svg, "text", { x: 188, y: 211 }, titles[0]);
  add(svg, "text", { transform: "translate(9 97) rotate(-90)" }, titles[1]);
  return place;
}

/**
 * @param {number} step
 * @param {string[]} state
 */
function drawBackbone(step, state) {
  const [member, name, backbone] = house.hinges[chosen];
  const [kind, positive, negative] = house.backbones[backbone];
  const now = standing(chosen, step);
  const [length, force] = kind === "moment" ? ["rad", `${words.force}·m`] : [words.length, words.force];
  const label = kind === "moment" ? words.moment : words.carried;
  /** @type {(side: Point[], sense: number) => Point[]} */
  const signed = (side, sense) => {
    // A backbone is level after its last corner, and a footing's spring never reaches its own.
    const [last, left] = side[side.length - 1];
    const far = Math.max(1.1 * last, ...push.steps.map((_, k) => sense * standing(chosen, k)[0]));
    return [...side, [far, left]].map(([d, f]) => [sense * d, sense * f]);
  };
  const corners = [...signed(negative, -1).reverse(), ...signed(positive, 1)];
  const svg = byId("backbone");
  const place = plot(svg, [...corners, now], [`${words.plastic} (${length})`, `${label} (${force})`]);
  add(svg, "path", { class: "trace", d: path(corners.map(place)) });
  add(svg, "path", { class: "now", d: symbol("moment", place(now), 5) });
  byId("hinge").textContent =
    `${house.names[member]} · ${house.names[name]} · ${words[state[chosen]]}\n${brief(now[0])} ${length}, ${brief(now[1])} ${force}`;
}

/**
 * Returns how much the movement is magnified.
 * @param {number} step
 * @param {string[]} state
 */
function drawElevation(step, state) {
  const line = house.lines[lineList.selectedIndex];
  const svg = byId("elevation");
  svg.replaceChildren();
  const levels = house.nodes.map((node) => node[2]);
  const [bottom, top] = [Math.min(...levels), Math.max(...levels)];
  const [left, right] = [line.labels[0][1], line.labels[line.labels.length - 1][1]];
  /** @type {(k: number) => number} */
  const sway = (k) => house.nodes.reduce((most, _, n) => Math.max(most, Math.abs(series[3 * n + push.axis][k])), 1e-6);
  const scale = Math.max(
    1,
    Math.round(Math.min((0.1 * top) / sway(push.performance), (0.22 * top) / sway(push.steps.length - 1))),
  );
  /** @type {(n: number, by: number) => Point} */
  const at = (n, by) => [
    house.nodes[n][line.axis] + by * series[3 * n + line.axis][step],
    -house.nodes[n][2] - by * series[3 * n + 2][step],
  ];
  /** @type {(a: Point, b: Point, t: number) => Point} */
  const between = (a, b, t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
  const size = Math.min(Math.max(right - left, top) / 30, 70);
  const margin = 0.23 * top;
  svg.setAttribute(
    "viewBox",
    `${left - margin - size} ${-top - 2 * size} ${right - left + 2 * margin + size} ${top - bottom + 4.5 * size}`,
  );
  for (const [style, nodes] of line.strokes) {
    add(svg, "path", { class: style === "member" ? "before" : "hidden", d: path(nodes.map((n) => at(n, 0))) });
  }
  for (const [style, joints, [s0, z0, s1, z1]] of line.walls) {
    const [a, b, c, d] = joints.map((n) => at(n, scale));
    const corners = [
      [s0, z0],
      [s1, z0],
      [s1, z1],
      [s0, z1],
    ].map(([s, z]) => between(between(a, b, s), between(c, d, s), z));
    add(svg, "path", { class: style, d: `${path(corners)}z` });
  }
  for (const [style, nodes] of line.strokes) {
    add(svg, "path", { class: style, d: path(nodes.map((n) => at(n, scale))) });
  }
  add(svg, "path", { class: "ground", d: `M${left - size} 0H${right + size}` });
  for (const [name, x] of line.labels) {
    add(svg, "text", { x, y: 1.4 * size - bottom, "font-size": size }, name);
  }
  for (const [name, z] of house.storeys) {
    add(svg, "text", { class: "start", x: left - margin - size, y: -z, "font-size": size }, name);
  }
  for (const [hinge, from, to, share] of line.marks) {
    const [member, name, backbone] = house.hinges[hinge];
    const radius = state[hinge] === "elastic" ? 10 : 16;
    const mark = add(svg, "path", {
      class: `mark ${STYLES[state[hinge]]}${hinge === chosen ? " chosen" : ""}`,
      d: symbol(house.backbones[backbone][0], between(at(from, scale), at(to, scale), share), radius),
      role: "button",
      tabindex: 0,
      "data-hinge": hinge,
    });
    add(mark, "title", {}, `${house.names[member]} · ${house.names[name]} · ${words[state[hinge]]}`);
  }
  return scale;
}

function draw() {
  const step = slider.valueAsNumber;
  const state = states(step);
  const scale = drawElevation(step, state);
  const svg = byId("curve");
  const place = plot(svg, push.curve, [`${words.roof} (${words.length})`, `${words.shear} (${words.force})`]);
  add(svg, "path", { class: "trace", d: path(push.curve.map(place)) });
  add(svg, "path", { class: "limit", d: symbol("axial", place(push.steps[push.performance]), 7) });
  add(svg, "path", { class: "now", d: symbol("moment", place(push.steps[step]), 4.5) });
  const [roof, shear] = push.steps[step];
  const stage = step < push.performance ? [] : [step === push.performance ? words.performance : words.beyond];
  byId("reading").textContent = [
    `${words.roof} ${brief(roof)} ${words.length}`,
    `${words.shear} ${brief(shear)} ${words.force}`,
    `${words.magnified} ×${scale}`,
    ...stage,
  ].join(" · ");
  if (chosen >= 0) {
    drawBackbone(step, state);
  }
}

/**
 * The most damaged hinge of a line at the performance point, and the damage of them all.
 * @param {Line} line
 */
function damage(line) {
  const state = states(push.performance);
  const ranks = line.marks.map(([hinge]) => Math.max(0, Object.keys(STYLES).indexOf(state[hinge]) - 1));
  return {
    hinge: line.marks[ranks.indexOf(Math.max(...ranks))]?.[0] ?? -1,
    total: ranks.reduce((sum, rank) => sum + rank ** 3, 0),
  };
}

function chooseLine() {
  chosen = damage(house.lines[lineList.selectedIndex]).hinge;
  draw();
}

function choosePush() {
  ({ house, push } = pushes[pushList.selectedIndex]);
  series = unpack();
  lineList.replaceChildren(...house.lines.map((line) => new Option(line.name)));
  const totals = house.lines.map((line) => (line.axis === push.axis ? damage(line).total : -1));
  lineList.selectedIndex = totals.indexOf(Math.max(...totals));
  slider.max = String(push.steps.length - 1);
  slider.value = String(push.performance);
  chooseLine();
}

/** @param {Element | undefined} mark */
function chooseHinge(mark) {
  if (mark instanceof SVGElement && mark.dataset.hinge) {
    chosen = Number(mark.dataset.hinge);
    draw();
    /** @type {SVGElement | null} */ (document.querySelector(".chosen"))?.focus({ preventScroll: true });
  }
}

pushList.replaceChildren(...pushes.map((one) => new Option(one.push.name)));
pushList.addEventListener("change", choosePush);
lineList.addEventListener("change", chooseLine);
slider.addEventListener("input", draw);
// A mark is smaller than a fingertip, so the nearest one is chosen.
byId("elevation").addEventListener("click", (event) => {
  /** @param {Element} mark */
  const distance = (mark) => {
    const box = mark.getBoundingClientRect();
    return Math.hypot(box.x + box.width / 2 - event.clientX, box.y + box.height / 2 - event.clientY);
  };
  chooseHinge(
    [...document.querySelectorAll(".mark")]
      .filter((mark) => distance(mark) < 30)
      .sort((a, b) => distance(a) - distance(b))[0],
  );
});
byId("elevation").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof Element) {
    chooseHinge(event.target);
  }
});
choosePush();

// A closed block does not print.
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll("details")].filter((block) => !block.open);
  for (const block of closed) {
    block.open = true;
  }
  addEventListener(
    "afterprint",
    () => {
      for (const block of closed) {
        block.open = false;
      }
      document.body.classList.remove("brief");
    },
    { once: true },
  );
});
byId("brief").addEventListener("click", () => {
  document.body.classList.add("brief");
  print();
});
// Nor does a link open the block that it names.
addEventListener("hashchange", () => document.querySelector("details:target")?.setAttribute("open", ""));
