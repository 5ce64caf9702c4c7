// The list of scenarios. Its state is the address's fragment, so every view of it is a link.
"use strict";
const PAGE = 50;
const ORDER = ["fail", "error", "deviation", "inconclusive", "skipped", "pass"];
const NARROWERS = { scenario: "scenario", item: "checking", source: "section", omission: "left out, group" };

const byId = (id) => document.getElementById(id);
const index = JSON.parse(byId("index").textContent);
const scenarios = index.scenarios
  .map(([device, id, name, verdict, source, reason, covers, waived, omission], position) => (
    { device, id, name, verdict, source, reason, covers, waived, omission, position }))
  .sort((a, b) => ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict));
const form = document.querySelector("#browser form");
const chunks = new Map();
let matches = [];

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

async function unpack(number) {
  const bytes = Uint8Array.from(atob(byId(`chunk-${number}`).textContent), (c) => c.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return (await new Response(stream).text()).split("<!---->");
}

async function fill(row, scenario) {
  const number = Math.floor(scenario.position / index.chunk);
  if (!chunks.has(number)) chunks.set(number, unpack(number));
  // The details were escaped when the report was written.
  row.insertAdjacentHTML("beforeend", (await chunks.get(number))[scenario.position % index.chunk]);
  const link = element("a", "", scenario.id);
  link.href = `#${new URLSearchParams({ device: scenario.device, scenario: scenario.id })}`;
  row.appendChild(element("p", "cite", "Link: ")).append(link);
}

function rowOf(scenario) {
  const row = element("details", "row", "");
  const where = index.devices.length > 1 ? ` on ${index.devices[scenario.device - 1]}` : "";
  row.appendChild(element("summary", "", "")).append(
    element("span", `badge ${scenario.verdict}`, scenario.verdict + (scenario.waived ? ", waived" : "")),
    ` ${scenario.name} `,
    element("small", "", scenario.source + where),
  );
  row.addEventListener("toggle", () => fill(row, scenario), { once: true });
  return row;
}

function showMore() {
  const list = byId("list");
  const rows = matches.slice(list.children.length, list.children.length + PAGE).map(rowOf);
  list.append(...rows);
  byId("more").hidden = list.children.length >= matches.length;
  return rows;
}

function show(state) {
  const words = (state.get("q") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const verdicts = state.get("verdict")?.split(",");
  const exact = [["device", "device"], ["scenario", "id"], ["source", "source"], ["omission", "omission"]]
    .filter(([key]) => state.has(key)).map(([key, field]) => [field, state.get(key)]);
  const item = state.get("item");
  const text = (s) => (s.text ??= [s.id, s.name, s.source, s.reason, ...s.covers].join("\n").toLowerCase());
  matches = scenarios.filter((s) =>
    exact.every(([field, value]) => String(s[field]) === value)
    && (!verdicts || verdicts.includes(s.verdict))
    && (item === null || s.covers.includes(item))
    && words.every((word) => text(s).includes(word)));
  const narrowed = Object.keys(NARROWERS).filter((key) => state.has(key));
  byId("count").textContent = [
    `${matches.length} of ${scenarios.length} scenarios`,
    ...narrowed.map((key) => `${NARROWERS[key]} ${state.get(key)}`),
  ].join(", ");
  byId("clear").hidden = matches.length === scenarios.length;
  byId("list").replaceChildren();
  const rows = showMore();
  if (rows.length === 1) rows[0].open = true;
}

function followAddress() {
  if (!location.hash.includes("=")) {
    const target = byId(location.hash.slice(1));
    if (target?.tagName === "DETAILS") target.open = true;
    return;
  }
  const state = new URLSearchParams(location.hash.slice(1));
  const verdicts = state.get("verdict")?.split(",") ?? [];
  form.elements.q.value = state.get("q") ?? "";
  form.elements.device.value = state.get("device") ?? "";
  for (const box of form.querySelectorAll("[name=verdict]")) box.checked = verdicts.includes(box.value);
  show(state);
  byId("scenarios").scrollIntoView();
  byId("scenarios").firstElementChild.focus({ preventScroll: true });
}

function followForm() {
  const data = new FormData(form);
  const pairs = ["q", "device", "verdict"].map((key) => [key, data.getAll(key).join()]);
  const state = new URLSearchParams(pairs.filter(([, value]) => value));
  history.replaceState(null, "", `#${state.toString() || "scenarios"}`);
  show(state);
}

form.addEventListener("input", followForm);
form.addEventListener("submit", (event) => event.preventDefault());
byId("more").addEventListener("click", () => showMore()[0].firstChild.focus());
byId("clear").addEventListener("click", () => {
  form.reset();
  followForm();
  form.elements.q.focus();
});
addEventListener("hashchange", followAddress);
// A link to the address that is already shown fires no hashchange.
addEventListener("click", (event) => event.target.closest("a")?.hash === location.hash && followAddress());
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("[type=search]")) return;
  event.preventDefault();
  form.elements.q.focus();
});
byId("browser").hidden = false;
show(new URLSearchParams());
followAddress();
