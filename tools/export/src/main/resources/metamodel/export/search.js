// What the list can hold, and which of it a query finds

// The entries for members are made at the first search, since a large model has tens of thousands.
let typeEntries, memberEntries;

const collator = new Intl.Collator("en", { numeric: true });
const squeezed = (text) => text.toLowerCase().replaceAll(" ", "");

/** Services and entities come first, and each mixin follows the type that it is mixed into. */
function indexTypes() {
  const isTucked = (type) => types.has(type.mixinFor) && !types.get(type.mixinFor).mixinFor;
  const mixins = group(model.types.filter(isTucked), (type) => type.mixinFor);
  typeEntries = model.types.filter((type) => !isTucked(type))
    .sort((a, b) => bySort(a, b) || collator.compare(nameOf(a), nameOf(b)))
    .flatMap((type) => [type, ...(mixins.get(type.element) ?? [])])
    .map((type) => typeEntry(type, isTucked(type)));
  memberEntries = null;
}

/** An entry is found by its words, and ranked by its names and its identifiers. */
function typeEntry(type, tucked) {
  const { element, objectType } = type;
  const label = labelOf(type);
  const names = [nameOf(type), label, simple(element), element.replace(/^.*[.$]/, "")].map(squeezed);
  const identifiers = [element, objectType].map(squeezed);
  return { element, label, type, tucked, names, identifiers, words: [...names, ...identifiers, sortOf(type)].join(" ") };
}

/** Beside the members, these are the methods that only a deficiency names. */
function entriesIn(type) {
  const owners = [simple(type.element), type.element, type.objectType].map(squeezed);
  const entryOf = (element, id, member) => {
    const label = qualified(member?.name ?? id, classQualifiers.get(type));
    const names = [id, member?.name ?? id, label].map(squeezed);
    const identifiers = owners.map((owner) => `${owner}#${names[0]}`);
    return { element, label, type, member, isInside: true, names, identifiers, words: `${identifiers[0]} ${names[2]}` };
  };
  const faulty = new Set(deficienciesIn(type.element).map((each) => withoutParameter(each.element)));
  const others = [...faulty].filter((element) => element !== type.element && !memberAt(element));
  return [
    ...type.members.map((member) => entryOf(elementOf(type, member), member.id, member)),
    ...others.map((element) => entryOf(element, element.slice(type.element.length + 1).replace("()", ""))),
  ];
}

/** The whole of a name or an identifier is closest, then the start of a name, and then any part of one. */
function closenessOf({ names, identifiers }, query) {
  if (names.includes(query) || identifiers.includes(query)) return 0;
  if (names.some((name) => name.startsWith(query))) return 1;
  return names.some((name) => name.includes(query)) ? 2 : 3;
}

/** Returns the entries that have every word, the closest first. Of equals, types come first and mixins last. */
function matches(text) {
  // What follows the name of a member where the page prints it, as in lend()[0] or lend(Member): Book, is left out.
  const query = text.replace(/(?<=\S)(\(|: ).*/, "").toLowerCase();
  const [words, whole] = [query.split(/\s+/), squeezed(query)];
  const has = (each, word) => (word.includes("#") ? each.identifiers.some((id) => id.includes(word)) : each.words.includes(word));
  // The method of a mixin is found as the member that it contributes, unless the query asks for it by its class.
  const isWanted = (each) => !(each.isInside && each.type.mixinFor) || query.includes("#");
  const kindOf = (each) => (each.type.mixinFor ? 2 : each.isInside ? 1 : 0);
  memberEntries ??= typeEntries.flatMap((each) => entriesIn(each.type));
  return typeEntries.concat(memberEntries)
    .filter((each) => isWanted(each) && words.every((word) => has(each, word)))
    .map((each) => ({ each, closeness: closenessOf(each, whole), kind: kindOf(each) }))
    .sort((a, b) => a.closeness - b.closeness || a.kind - b.kind)
    .map(({ each }) => each);
}
