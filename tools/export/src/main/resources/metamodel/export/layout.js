// Layouts and menus

const isMember = (node) => ["property", "collection", "action"].includes(node.kind);
const holdsAMember = (node) => isMember(node) || (node.children ?? []).some(holdsAMember);

/** Draws a part of a layout, and leaves out those that are empty. Tabs are shown one below the other. */
function part(node, owner) {
  if (!holdsAMember(node)) return null;
  const inside = (node.children ?? []).map((child) => part(child, owner));
  if (isMember(node)) return memberPart(node, owner, inside);
  const isTitled = (each) => each?.querySelector("h4, .collection")?.firstChild.textContent === node.title;
  const repeatsItsTab = node.kind === "tab" && inside.some(isTitled);
  const drawn = html("div", { class: `part ${node.kind}` }, node.title && !repeatsItsTab && html("h4", {}, node.title), inside);
  drawn.style.flexGrow = Number(node.span) || "";
  return drawn;
}

function memberPart(node, owner, inside) {
  const element = `${node.service ?? owner}#${node.id}${node.kind === "action" ? "()" : ""}`;
  const hidden = node.hidden || memberAt(element)?.hidden;
  return html("div", { class: `part ${node.kind}${hidden ? " hidden" : ""}` },
    link(element, node.title ?? node.id), hidden && html("small", {}, "hidden"), inside);
}
