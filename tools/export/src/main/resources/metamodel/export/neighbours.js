// What refers to a type and what it refers to: a diagram where there is room, and two lists where there is not

const MOST_NEIGHBOURS = 8;
const BOX = { width: 240, height: 40, pitch: 48 };
const COLUMNS = { left: 132, centre: 450, right: 768, width: 900 };

function neighbours(type) {
  const side = (edges, end) => [...group(edges.get(type.element) ?? [], (edge) => edge[end])].map(([name, all]) => ({
    type: types.get(name),
    label: [...new Set(all.map((edge) => edge.label))].join(", "),
    inherits: all.every((edge) => edge.inherits),
  }));
  const sides = [side(incoming, "from"), side(outgoing, "to")];
  if (sides.flat().length === 0) return null;
  const [left, right] = sides.map((all) => all.slice(0, MOST_NEIGHBOURS));
  const rest = [...new Set(sides.flatMap((all) => all.slice(MOST_NEIGHBOURS)).map((each) => each.type))];
  return [
    diagram(type, left, right),
    html("div", { class: "neighbours" }, neighbourList("Referred to by", left), neighbourList("Refers to", right)),
    rest.length > 0 && folded("more neighbours", quiet(count(rest.length, "more neighbour")), () =>
      html("p", {}, commas(rest.map((each) => link(each.element, labelOf(each)))))),
  ];
}

const neighbourList = (title, all) => all.length > 0 &&
  html("div", {}, html("h3", {}, title), all.map(({ type, label }) =>
    html("a", { href: address(type.element) }, html("b", {}, labelOf(type)), html("small", {}, label))));

function diagram(type, left, right) {
  const middle = (Math.max(left.length, right.length) * BOX.pitch) / 2 + 10;
  const column = (all, x) => all.map((each, row) => {
    const y = middle + (row - (all.length - 1) / 2) * BOX.pitch;
    return [
      x < COLUMNS.centre ? arrow(each, x, y, COLUMNS.centre, middle) : arrow(each, COLUMNS.centre, middle, x, y),
      svg("a", { href: address(each.type.element) }, box(each.type, x, y, each.label)),
    ];
  });
  const description = "What refers to this type, and what it refers to";
  return svg("svg", { viewBox: `0 0 ${COLUMNS.width} ${middle * 2}`, role: "group", "aria-label": description },
    svg("marker", { id: "arrow", markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, orient: "auto" },
      svg("path", { d: "M0 0L8 4L0 8z" })),
    column(left, COLUMNS.left),
    column(right, COLUMNS.right),
    svg("g", { class: "centre" }, box(type, COLUMNS.centre, middle, sortOf(type))));
}

/** Joins two boxes, which are given by their centres. */
function arrow(neighbour, fromX, fromY, toX, toY) {
  const [start, end] = [fromX + BOX.width / 2, toX - BOX.width / 2];
  const bend = (start + end) / 2;
  return svg("path", {
    class: neighbour.inherits ? "edge inherits" : "edge",
    d: `M${start} ${fromY}C${bend} ${fromY} ${bend} ${toY} ${end - 8} ${toY}H${end}`,
  });
}

function box(type, x, y, label) {
  const clip = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}\u2026` : text);
  return [
    svg("title", {}, `${type.element}: ${label}`),
    svg("rect", { x: x - BOX.width / 2, y: y - BOX.height / 2, width: BOX.width, height: BOX.height, rx: 7 }),
    svg("text", { x, y: y - 2 }, clip(labelOf(type), 30)),
    svg("text", { x, y: y + 13, class: "label" }, clip(label, 38)),
  ];
}
