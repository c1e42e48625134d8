// The list beside the view. Only the rows near what the reader has seen are made, which keeps a long list quick.

const sortFilter = byId("sort");
const search = byId("search");
const results = byId("results");

/** The entries in the list; the index of the first that has a row; and that of the highlighted one, or -1. */
let found = [], first = 0, chosen = -1;

const query = () => search.value.trim();
const rowAt = (index) => results.children[index - first];

function offerSorts() {
  const wanted = sortFilter.value;
  sortFilter.replaceChildren(
    html("option", { value: "" }, "All sorts"),
    ...typesBySort().map(([sort, all]) => html("option", { value: sort }, `${pluralOf(sort)} (${all.length})`)));
  sortFilter.value = [...sortFilter.options].some((each) => each.value === wanted) ? wanted : "";
}

function list() {
  found = (query() ? matches(query()) : typeEntries)
    .filter((each) => !sortFilter.value || sortOf(each.type) === sortFilter.value);
  byId("found").textContent = query() ? count(found.length, "match", "matches") : count(found.length, "type");
  listFrom(0, MOST_ROWS);
  if (query()) choose(0);
  else highlight(elementIn(shownHash));
}

function listFrom(start, amount) {
  first = start;
  results.replaceChildren(...rows(start, start + amount));
  results.scrollTop = 0;
}

/** Lists a later revision, with the same scrolling and the same entry highlighted. */
function relist() {
  const [start, amount, top, element] = [first, results.children.length, results.scrollTop, found[chosen]?.element];
  list();
  listFrom(start < found.length ? start : 0, Math.max(amount, MOST_ROWS));
  highlight(element ?? elementIn(shownHash));
  if (first === start) results.scrollTop = top;
}

function addRowsNearTheScrolling() {
  const end = first + results.children.length;
  if (results.scrollHeight - results.scrollTop < 2 * results.clientHeight) results.append(...rows(end, end + MOST_ROWS));
  if (first > 0 && results.scrollTop < results.clientHeight) {
    const [start, fromTheEnd] = [Math.max(0, first - MOST_ROWS), results.scrollHeight - results.scrollTop];
    results.prepend(...rows(start, first));
    first = start;
    results.scrollTop = results.scrollHeight - fromTheEnd;
  }
}

const rows = (start, end) => found.slice(start, end).map((each, i) => rowFor(each, start + i));

function rowFor({ element, label, type, member, isInside, tucked }, index) {
  const nested = tucked && !query() && !sortFilter.value;
  const faults = isInside && !member
    ? deficienciesIn(type.element).filter((each) => withoutParameter(each.element) === element)
    : deficienciesOf(type, member);
  const mark = tally(faults).slice(0, 1).map(([severity, text]) => badge(severity, text));
  // It is the end of a long package that tells it from its neighbours.
  const tailOf = (name) => (name.length > 38 ? `\u2026${name.slice(-36)}` : name);
  return html("a", { id: `result-${index}`, class: nested ? "tucked" : "", href: address(element), title: element, role: "option", tabindex: -1 },
    !isInside && badge(sortOf(type)),
    nested ? [mark, element.replace(/^.*[_$.](?=.)/, "")] : label,
    !nested && html("small", {}, mark, isInside ? simple(element) : tailOf(packageOf(element))));
}

/** Highlights the element's own entry or else that of its type, and none if neither is in the list. */
function highlight(element) {
  const indexOf = (wanted) => found.findIndex((each) => each.element === wanted);
  const own = indexOf(withoutParameter(element));
  choose(own >= 0 ? own : indexOf(classOf(element)));
}

function choose(index) {
  results.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  chosen = index;
  if (found[index] && !rowAt(index)) listFrom(Math.max(0, index - MOST_ROWS / 2), MOST_ROWS);
  const row = rowAt(index);
  search.setAttribute("aria-activedescendant", row?.id ?? "");
  if (!row) return;
  row.setAttribute("aria-selected", "true");
  const above = distanceFromTop(row, results);
  results.scrollTop += Math.min(0, above) + Math.max(0, above + row.offsetHeight - results.clientHeight);
}

/** On a small screen the list covers the view, and is open only while the reader looks for something. */
function setListOpen(open) {
  byId("browse").setAttribute("aria-expanded", open);
  document.body.classList.toggle("browsing", open);
  if (open) choose(chosen);
}

function onSearchKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
  if (step) {
    setListOpen(true);
    choose(Math.max(0, Math.min(chosen + step, found.length - 1)));
  } else if (event.key === "Enter") {
    rowAt(Math.max(chosen, first))?.click();
  } else {
    return;
  }
  event.preventDefault();
}

function startListing() {
  list();
  results.addEventListener("scroll", addRowsNearTheScrolling);
  sortFilter.addEventListener("change", list);
  search.addEventListener("keydown", onSearchKey);
  search.addEventListener("input", () => {
    setListOpen(true);
    list();
  });
  byId("browse").addEventListener("click", () => setListOpen(!document.body.classList.contains("browsing")));
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== search && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      search.select();
      search.focus();
    }
  });
}
