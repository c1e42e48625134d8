// The start

/** Shows a model. A later revision leaves the reader where they were. */
function show(next) {
  const isFirst = !model;
  if (!isFirst) rememberPlace(entryId);
  setModel(next);
  showVerdict();
  indexTypes();
  offerSorts();
  if (isFirst) {
    startListing();
    startNavigating();
  } else {
    relist();
    redraw();
  }
}

function unpacked(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
}

const embedded = JSON.parse(byId("model").textContent || "null");
if (!embedded) {
  byId("revisions").hidden = false;
  follow(null);
} else if (embedded.gzip) {
  unpacked(embedded.gzip).then(show);
} else {
  show(embedded);
}
