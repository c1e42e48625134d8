// Errors, warnings and the verdict. A severity is always said in a word, and errors come first.

const SEVERITIES = ["error", "warning"];
const errorsFirst = (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
const deficienciesIn = (className) => deficienciesByClass.get(className) ?? [];

/** A mixin's faults count as those of the member that it contributes, and of the type that has that member. */
function deficienciesOf(type, member) {
  const own = deficienciesIn(type.element)
    .filter((each) => !member || withoutParameter(each.element) === elementOf(type, member));
  const mixins = new Set((member ? [member] : type.members).map((each) => each.mixin));
  return [...own, ...[...mixins].flatMap(deficienciesIn)].sort(errorsFirst);
}

/** Returns each severity with its count in words, such as "2 errors". */
const tally = (all) =>
  [...group(all, (each) => each.severity)].map(([severity, some]) => [severity, count(some.length, severity)]);

const marks = (all) =>
  [...group(all, (each) => `${each.severity}: ${each.rule}`)].map(([text, [first]]) => badge(first.severity, text));

const finding = (each) =>
  html("div", { class: `finding ${each.severity}`, "data-subject": each.element, tabindex: -1 },
    marks([each]), " ", code(link(each.element, each.element)), " ",
    each.file && quiet(each.file.split("/").pop(), each.line && `:${each.line}`),
    prose(each.message));

const remark = (severity, label, text) => html("div", { class: `finding ${severity}` }, badge(severity, label), prose(text));
const problems = () => model.problems.map((text) => remark("error", "could not check", text));
const notices = () => model.notices.map((text) => remark("warning", "notice", text));

/** Says what an export of some packages leaves out. */
function filterNote() {
  if (!model.filter) return null;
  const { packages, errorsOutside, warningsOutside } = model.filter;
  const outside = [errorsOutside && count(errorsOutside, "error"), warningsOutside && count(warningsOutside, "warning")];
  return note(
    `This page is filtered to the ${packages.length === 1 ? "package" : "packages"} `, commas(packages.map((each) => code(each))),
    `. The verdict is that of the whole model, which has ${outside.filter(Boolean).join(" and ") || "no deficiency"} elsewhere.`);
}

function showStatus(kind, text) {
  byId("verdict").className = `badge ${kind}`;
  byId("verdict").textContent = text;
}

const showVerdict = () => showStatus(model.verdict, [
  model.verdict.replaceAll("-", " "),
  ...(model.filter ? ["filtered"] : []),
  ...tally(model.deficiencies).map(([, text]) => text),
].join(" \u00b7 "));
