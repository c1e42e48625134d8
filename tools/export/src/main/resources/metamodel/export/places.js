// The reader's place in a view: the folds, the scrolling and the focus. Each entry of the browser's history has its own.

const MOST_PLACES = 100;
const PLACES_KEY = "metamodel.places";

/** The places by the ids of their entries, the latest last. They outlast a reload in the session's storage. */
const places = new Map(withStorage((storage) => JSON.parse(storage.getItem(PLACES_KEY))));
const storePlaces = () =>
  withStorage((storage) => storage.setItem(PLACES_KEY, JSON.stringify([...places].slice(-MOST_PLACES))));

function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null; // a sandboxed page has none
  }
}

/** What can have the focus in a view, grouped by a key that holds in another revision too. */
const focusables = () =>
  group(main.querySelectorAll("a, summary"), (node) => node.getAttribute("href") ?? node.parentNode.dataset.element);

/** A type may be gone only while its bundle restarts, so "No such type" leaves the place in that type as it was. */
function rememberPlace(entryId) {
  if (byId("no-such-type")) return;
  const [key, alike] = [...focusables()].find(([, nodes]) => nodes.includes(document.activeElement)) ?? [];
  places.delete(entryId);
  places.set(entryId, { folds: [...folds], top: main.scrollTop, focus: key, nth: alike?.indexOf(document.activeElement) });
}

function returnTo(place, hash) {
  folds = new Map(place.folds);
  draw(hash);
  main.scrollTop = place.top;
  focusables().get(place.focus)?.[place.nth]?.focus({ preventScroll: true });
}

/** Shows a view from its top, or from the member or deficiency that the address names. Returns that one's row. */
function landOn(hash) {
  const element = elementIn(hash);
  const member = withoutParameter(element);
  const isInAType = element !== classOf(element);
  if (isInAType) folds.set(member, true);
  draw(hash);
  const row = isInAType && !main.querySelector(".note") && (
    [...main.querySelectorAll("summary")].find((each) => each.parentNode.dataset.element === member)
    ?? [...main.querySelectorAll(".finding")].find((each) => each.dataset.subject === element));
  main.scrollTop = row ? main.scrollTop + distanceFromTop(row, main) - 16 : 0;
  return row;
}
