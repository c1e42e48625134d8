// What things are called, and the links to them

const simple = (name) => name.slice(name.lastIndexOf(".") + 1);
const packageOf = (name) => name.replace(/\.?[^.]*$/, "") || "(no package)";
// No user sees a mixin, so it goes by the name that its programmer knows.
const nameOf = (type) => (type.mixinFor ? simple(type.element) : type.name);
const pluralOf = (sort) =>
  ({ entity: "entities", abstract: "abstract", unknown: "unknown" })[sort] ?? `${sort.replace("-", " ")}s`;

// For each type that shares its name, and each that shares its simple class name: what tells it from the others.
let nameQualifiers, classQualifiers;

function findNamesakes() {
  nameQualifiers = qualifiers(nameOf);
  classQualifiers = qualifiers((type) => simple(type.element));
}

/** A qualifier is the last step of the class name that no namesake has, or else the whole name. */
function qualifiers(keyOf) {
  const stepsOf = (type) => [...new Set(type.element.split(/[.$]/))];
  return new Map([...group(model.types, keyOf).values()].filter((all) => all.length > 1).flatMap((all) => {
    const uses = group(all.flatMap(stepsOf), (step) => step);
    return all.map((type) => [type, stepsOf(type).findLast((step) => uses.get(step).length === 1) ?? type.element]);
  }));
}

const qualified = (name, qualifier) => (qualifier ? `${name} (${qualifier})` : name);
const labelOf = (type) => qualified(nameOf(type), nameQualifiers.get(type));

// A class file may hold half a surrogate pair, which no address can.
const address = (element) => `#element/${encodeURIComponent(element.replace(/\p{Surrogate}/gu, "\ufffd"))}`;
const link = (element, text) => (types.has(classOf(element)) ? html("a", { href: address(element) }, text) : text);

/** Returns the element that an address names, or "" if it is the address of another view. */
function elementIn(hash) {
  try {
    return hash.startsWith("#element/") ? decodeURIComponent(hash.slice("#element/".length)) : "";
  } catch {
    return hash; // a mistyped address names no type
  }
}
