// The model that is shown, and the tables that look things up in it. They are set anew for each revision.

let model, extensions, types, deficienciesByClass, outgoing, incoming;

function setModel(next) {
  model = next;
  model.deficiencies.sort(errorsFirst);
  extensions = model.programmingModel.extensions;
  types = new Map(model.types.map((type) => [type.element, type]));
  deficienciesByClass = group(model.deficiencies, (each) => classOf(each.element));
  const edges = model.types.flatMap(references).filter((edge) => edge.from !== edge.to && types.has(edge.to));
  outgoing = group(edges, (edge) => edge.from);
  incoming = group(edges, (edge) => edge.to);
  findNamesakes();
}

function group(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

function references(type) {
  const from = type.element;
  return [
    ...type.supertypes.map((to) => ({ from, to, label: "is a", inherits: true })),
    ...(type.mixinFor ? [{ from, to: type.mixinFor, label: "mixin", inherits: true }] : []),
    ...(type.mixinFor ? [] : type.members).flatMap((member) => {
      const label = member.id + (member.parameters ? "()" : member.plural ? " *" : "");
      return [member, ...(member.parameters ?? [])].map((feature) => ({ from, to: feature.type, label }));
    }),
  ];
}

// An element is written shop.Order, shop.Order#number, shop.Order#cancel() or shop.Order#cancel()[0].
const classOf = (element) => element.split("#")[0];
const withoutParameter = (element) => element.replace(/\[\d+]$/, "");
const elementOf = (type, member) => `${type.element}#${member.id}${member.parameters ? "()" : ""}`;

function memberAt(element) {
  const type = types.get(classOf(element));
  return type?.members.find((member) => elementOf(type, member) === element);
}

/** A server sends an element's facets. An export has their positions in one list, separated by spaces. */
const facetsOf = (holder) => holder.facets ?? (holder.sharedFacets.match(/\d+/g) ?? []).map((i) => model.sharedFacets[i]);

const SORTS = ["service", "entity", "view-model", "mixin", "value", "abstract"];
const sortOf = (type) => (type.abstract ? "abstract" : type.sort);
const positionOf = (sort) => (SORTS.includes(sort) ? SORTS.indexOf(sort) : SORTS.length);
const bySort = (a, b) => positionOf(sortOf(a)) - positionOf(sortOf(b));
const typesBySort = () => [...group(model.types.toSorted(bySort), sortOf)];
