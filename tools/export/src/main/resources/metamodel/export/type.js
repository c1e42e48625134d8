// The view of a type

/** The element is the one that the address names: the type itself, or something in it. */
function typeView(type, element) {
  const members = (kind) => type.members.filter((each) => each.kind === kind).map((each) => memberRow(type, each));
  const mixins = (incoming.get(type.element) ?? []).filter((edge) => edge.inherits && edge.label === "mixin");
  return [
    html("h1", {}, nameOf(type), badge(sortOf(type))),
    html("p", {}, code(type.element), type.objectType !== type.element && quiet(" \u00b7 object type ", code(type.objectType))),
    !isKnown(type, element) && note("This type has no ", code(element.slice(type.element.length + 1)), "."),
    prose(type.description),
    section("Deficiencies", deficienciesOf(type).map(finding)),
    section("Neighbours", neighbours(type)),
    section("Layout", type.layout && part(type.layout, type.element)),
    section("Properties", members("property")),
    section("Collections", members("collection")),
    section("Actions", members("action")),
    section("Mixins", mixins.length > 0 && html("p", {}, commas(mixins.map((edge) => link(edge.from, simple(edge.from)))))),
    section("Facets of the type", facets(type)),
  ];
}

/** A deficiency may name a method that is no member, such as one that supports nothing. */
function isKnown(type, element) {
  const owner = withoutParameter(element);
  return element === type.element
    || memberAt(element)
    || memberAt(owner)?.parameters?.some((_, i) => element === `${owner}[${i}]`)
    || deficienciesIn(type.element).some((each) => each.element === element);
}

const typeOf = (feature) => [link(feature.type, simple(feature.type)), feature.plural && "[*]"];

function memberRow(type, member) {
  const faults = deficienciesOf(type, member);
  const signature = member.parameters ? `(${member.parameters.map((each) => simple(each.type)).join(", ")})` : "";
  const summary = [
    html("b", {}, member.name),
    code(quiet(member.id, signature, ": "), typeOf(member)),
    member.mixin && badge("mixin"),
    member.hidden && badge("hidden"),
    marks(faults),
  ];
  return folded(elementOf(type, member), summary, () => [
    prose(member.description),
    member.mixin && html("p", {}, "Contributed by ", link(member.mixin, member.mixin)),
    faults.map(finding),
    facets(member),
    (member.parameters ?? []).map((parameter, i) => [
      html("h3", {}, `Parameter ${i}: `, parameter.name, " ", code(typeOf(parameter))),
      prose(parameter.description),
      facets(parameter),
    ]),
  ]);
}

function facets(holder) {
  const rows = facetsOf(holder).flatMap((facet) => {
    const versions = [[html("span", { title: facet.text }, facet.words), originOf(facet)]];
    for (let earlier = facet.overrode; earlier; earlier = earlier.overrode) {
      versions.push([quiet("\u21b3 overrode ", earlier.words), originOf(earlier)]);
    }
    return versions;
  });
  return rows.length > 0 && table(["Facet", "Installed by"], rows);
}

function originOf(facet) {
  const extension = extensions[facet.by];
  return extension ? [html("span", { title: extension.name }, simple(extension.name)), " ", quiet(extension.bundle)] : "";
}
