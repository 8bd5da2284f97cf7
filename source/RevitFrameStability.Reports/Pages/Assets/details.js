// The panel beside the model: a member's facts, and each of its checks line by line.

function memberDetails(member) {
  const facts = data.columns.flatMap((column, index) => (cellValue(member, index) == null || column.key === "name" ? [] : [
    element("dt", {}, column.header),
    element("dd", { class: isAlert(member, index) && "alert" }, cellText(member, index)),
  ]));
  const [detailing, stretches] = [data.detailing[member], data.stretches[member]];
  return [
    element("h3", {}, cellValue(member, columnOf("name")) || cellValue(member, columnOf("id"))),
    element("dl", {}, facts),
    ...data.checks[member].map((check, index) => checkDetails(check, index === 0)),
    ...(stretches.length === 0 ? [] : [element("details", {}, element("summary", {}, say("stretches")), element("table", {}, stretches.map(stretchRow)))]),
    ...(detailing.length === 0 ? [] : [element("details", {}, element("summary", {}, say("detailing")), element("table", {}, stepRows(detailing)))]),
  ];
}

function checkDetails([title, clause, combination, location, unit, demand, capacity, utilisation, isRule, steps], open) {
  const fails = !(utilisation <= 1);
  return element("details", { open },
    element("summary", {}, element("b", { class: fails && "alert" }, isRule && !fails ? say("met") : fixed(utilisation, 2)), stringAt(title)),
    element("p", { class: "note" }, [location, combination, clause].map(stringAt).filter(Boolean).join(" · ")),
    element("table", {}, stepRows(steps), lineRow([say("demand"), null, stringAt(unit)], demand), lineRow([say("capacity"), null, stringAt(unit)], capacity)));
}

function stretchRow([from, to, utilisation, joined]) {
  return element("tr", {},
    element("td", {}, say("stretch", fixed(from, 2), fixed(to, 2)), stringAt(joined) && element("small", {}, say("joined", stringAt(joined)))),
    element("td", { class: utilisation <= 1 ? "number" : "number alert" }, fixed(utilisation, 2)));
}

const stepRows = steps => Array.from({ length: steps.length / 2 }, (_, i) => lineRow(data.lines[steps[2 * i]], steps[2 * i + 1]));

function lineRow([symbol, formula, unit, clause], value) {
  return element("tr", {},
    element("td", {}, symbol, formula && ` = ${formula}`, clause && element("small", {}, clause)),
    element("td", { class: "number" }, `${figures(value)} ${unit ?? ""}`));
}
