// Folds

/** The folds of this view that were opened or closed on purpose: whether each is open, by its key. */
let folds = new Map();

/** The content is made when it is first shown, which keeps a large view quick. The key of a member is its element. */
function folded(key, summary, content, openAtFirst = false) {
  const node = html("details", { "data-element": key }, html("summary", {}, summary));
  const isOpen = () => folds.get(key) ?? openAtFirst;
  const addContent = () => node.childNodes.length === 1 && fill(node, {}, [content()]);
  node.open = isOpen();
  if (node.open) addContent();
  node.addEventListener("toggle", () => {
    if (!node.isConnected) return;
    addContent();
    if (node.open === isOpen()) return; // the event also comes for a fold that was drawn open
    folds.set(key, node.open);
    followFold(key, node.open);
  });
  return node;
}
