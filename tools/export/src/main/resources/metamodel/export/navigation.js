// The address and the browser's history

/** In the Web Console the page is in a frame, and uses the address and the history of the window around it. */
const host = window.frameElement?.hasAttribute("data-shares-address") ? window.parent : window;

/** The id of the history's entry that is shown, and the hash of its address. */
let entryId, shownHash = "";

const urlOf = (hash) => new URL(hash, host.location.href).href;

function startNavigating() {
  arrive();
  host.addEventListener("popstate", () => {
    // The headings of the console's menu are links to "#", which are not meant to lead anywhere.
    if (host !== window && host.location.href.endsWith("#")) return changeAddress(shownHash || "#overview");
    rememberPlace(entryId);
    arrive();
  });
  window.addEventListener("pagehide", () => {
    rememberPlace(entryId);
    storePlaces();
  });
  document.addEventListener("click", (event) => {
    const hash = event.target.closest("a")?.getAttribute("href");
    if (!hash || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(hash);
  });
}

/** A link to the current address lands on it anew, and adds nothing to the history. */
function go(hash) {
  rememberPlace(entryId);
  if (hash === shownHash) host.history.replaceState(null, "", urlOf(hash));
  else host.history.pushState(null, "", urlOf(hash));
  arrive();
}

/** Shows the history's current entry: as the reader left it or, if it is new, at what its address names. */
function arrive() {
  const viewOf = (hash) => classOf(elementIn(hash)) || hash;
  if (viewOf(host.location.hash) !== viewOf(shownHash)) folds = new Map();
  shownHash = host.location.hash;
  entryId = host.history.state?.entryId ?? Math.random().toString(36);
  host.history.replaceState({ entryId }, "");
  setListOpen(false);
  main.focus({ preventScroll: true });
  if (places.has(entryId)) returnTo(places.get(entryId), shownHash);
  else (landOn(shownHash) || main).focus({ preventScroll: true });
  highlight(elementIn(shownHash));
}

/** Changes the address of what is shown, without a step in the history. */
function changeAddress(hash) {
  shownHash = hash;
  host.history.replaceState({ entryId }, "", urlOf(hash));
  highlight(elementIn(hash));
}

/** The address is that of the member that was unfolded last, and that of the type once this member is folded again. */
function followFold(key, open) {
  if (!memberAt(key)) return;
  if (open) changeAddress(address(key));
  else if (withoutParameter(elementIn(shownHash)) === key) changeAddress(address(classOf(key)));
}

/** Draws the view anew, for a later revision. */
function redraw() {
  if (places.has(entryId)) returnTo(places.get(entryId), shownHash);
  else landOn(shownHash);
}
