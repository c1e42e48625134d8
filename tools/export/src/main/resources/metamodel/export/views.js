// The views of the whole model, and the choice of a view for an address

const overview = () => [
  html("h1", {}, "Overview"),
  html("p", {}, quiet(`${count(types.size, "type")}, built by the programming model `, code(model.programmingModel.name))),
  filterNote(),
  html("div", { class: "figures" }, typesBySort().map(([sort, all]) =>
    html("div", {}, html("b", {}, String(all.length)), all.length === 1 ? sort : pluralOf(sort)))),
  problems(),
  notices(),
  section("Packages", [...group(model.types, (type) => packageOf(type.element))].map(([name, all]) =>
    folded(`package ${name}`, [code(name), quiet(count(all.length, "type"))],
      () => table(["Type", "Sort"], all.map((type) => [link(type.element, labelOf(type)), badge(sortOf(type))])),
      all.length === types.size && all.length <= MOST_ROWS))),
];

const deficiencies = () => [
  html("h1", {}, "Deficiencies"),
  filterNote(),
  problems(),
  model.deficiencies.length === 0
    && html("p", {}, quiet(`No rule found fault with ${model.filter ? "the types on this page" : "these types"}.`)),
  [...group(model.deficiencies, (each) => `${each.severity} ${each.rule}`)].map(([key, all]) =>
    section(`${all[0].rule} (${count(all.length, all[0].severity)})`, [
      prose(extensions.find((each) => each.rule === all[0].rule)?.description),
      all.slice(0, MOST_ROWS).map(finding),
      all.length > MOST_ROWS && folded(key, `${all.length - MOST_ROWS} more`, () => all.slice(MOST_ROWS).map(finding)),
    ])),
  section("Notices", notices()),
];

const menus = () => [
  html("h1", {}, "Menus"),
  !model.menuBars.some(holdsAMember) && html("p", {}, quiet("No service has an action for the menus.")),
  model.menuBars.map((bar) => section(`The ${bar.id} bar`, part(bar, ""))),
];

const revisions = () => [
  html("h1", {}, "Revisions"),
  (model.history ?? []).map((each) => folded(`revision ${each.revision}`, [
    html("b", {}, `Revision ${each.revision}`),
    badge(each.verdict, each.verdict.replaceAll("-", " ")),
    html("span", {}, each.causes.join(", ")),
    quiet(count(each.count, "change")),
  ], () => [
    each.changes.map((line) => html("p", {}, code(line))),
    each.count > each.changes.length && html("p", {}, quiet(`and ${each.count - each.changes.length} more`)),
  ])),
];

const programmingModel = () => [
  html("h1", {}, "Programming model", badge("entity", model.programmingModel.name)),
  [...group(extensions, (each) => `${each.bundle} ${each.version}`)].map(([bundle, all]) =>
    section(bundle, table(["Extension", "Kind, and phase or rule"], all.map((each) => [
      [html("span", { title: each.name }, simple(each.name)), html("small", {}, each.description)],
      [badge(each.kind), " ", code(each.phase ?? each.rule)],
    ])))),
];

const VIEWS = { "#deficiencies": deficiencies, "#menus": menus, "#revisions": revisions, "#programming-model": programmingModel };

function viewAt(hash) {
  const element = elementIn(hash);
  if (!element) return (VIEWS[hash] ?? overview)();
  if (types.has(classOf(element))) return typeView(types.get(classOf(element)), element);
  return [
    html("h1", { id: "no-such-type" }, "No such type"),
    prose(`This ${model.filter ? "page" : "model"} has no ${classOf(element)}.`),
    filterNote(),
  ];
}

function draw(hash) {
  main.replaceChildren();
  fill(main, {}, viewAt(hash));
  document.title = `${main.querySelector("h1").firstChild.textContent} \u00b7 metamodel`;
  for (const tab of document.querySelectorAll("nav a")) {
    if (tab.hash === (hash || "#overview")) tab.setAttribute("aria-current", "page");
    else tab.removeAttribute("aria-current");
  }
}
