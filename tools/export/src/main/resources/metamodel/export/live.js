// Following a server

const POLL_MS = 700;
const MOST_SILENT_MS = 3000;

/** The limit is on silence and not on the whole answer, since a large model may take long on a slow line. */
async function fetched(name) {
  const request = new AbortController();
  let timer;
  const waitAnew = () => {
    clearTimeout(timer);
    timer = setTimeout(() => request.abort(), MOST_SILENT_MS);
  };
  try {
    waitAnew();
    const response = await fetch(new URL(name, location.origin + location.pathname), { signal: request.signal });
    if (!response.ok) throw new Error(response.statusText);
    const watch = new TransformStream({
      transform(chunk, out) {
        waitAnew();
        out.enqueue(chunk);
      },
    });
    return await new Response(response.body.pipeThrough(watch)).text();
  } finally {
    clearTimeout(timer);
  }
}

/** While the server does not answer, the page shows no verdict, since that may be out of date. */
async function follow(shownRevision) {
  let current = null;
  try {
    current = await fetched("revision.txt");
    if (current !== shownRevision) show(JSON.parse(await fetched("model.json")));
  } catch {
    showStatus("could-not-check", "not connected");
    current = null;
  }
  setTimeout(follow, POLL_MS, current);
}
