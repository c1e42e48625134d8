// Making elements. Text from the domain reaches the page through text nodes alone; nothing parses markup.

const byId = (id) => document.getElementById(id);
const main = document.querySelector("main");
/** How many rows of a long list are made at a time. */
const MOST_ROWS = 200;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const quiet = (...children) => html("span", { class: "quiet" }, children);
const code = (...children) => html("code", {}, children);
const badge = (kind, text = kind) => html("span", { class: `badge ${kind}` }, text);
const prose = (text) => text && html("p", { class: "prose" }, text);
const note = (...children) => html("p", { class: "note" }, children);
const commas = (items) => items.map((item, i) => [i > 0 && ", ", item]);
const count = (amount, one, many = `${one}s`) => `${amount.toLocaleString("en")} ${amount === 1 ? one : many}`;
const section = (title, content) => content && content.length !== 0 && [html("h2", {}, title), content];
const table = (heads, rows) =>
  html("table", {},
    html("tr", {}, heads.map((head) => html("th", { scope: "col" }, head))),
    rows.map((row) => html("tr", {}, row.map((cell) => html("td", {}, cell)))));

/** The page scrolls by this and not by scrollIntoView(), which would scroll the Web Console around it too. */
const distanceFromTop = (node, scroller) => node.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
