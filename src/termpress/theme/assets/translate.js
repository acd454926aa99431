// The translation form. Its markup and all its words are in templates/translations/form.html.

import { Draft, recall, remember } from "./translate-draft.js";
import { Languages } from "./translate-languages.js";
import { forgeLink, proposalName, proposalText } from "./translate-proposal.js";

const ENTRIES_AT_A_TIME = 25;
const NAMES = ["title", "label", "alt_label", "hidden_label"];
const FILTERS = {
  term: (unit) => unit.entry.id === query.get("term"),
  labels: (unit) => unit.isMissing && unit.key === "label",
  missing: (unit) => unit.isMissing,
  stale: (unit) => unit.published.stale,
  all: () => true,
  changed: (unit) => unit.isChanged,
};

const form = document.querySelector("#translation-form");
const part = (name, within = form) => within.querySelector(`[data-part="${name}"]`);
const copyOf = (name) => part(name).content.firstElementChild.cloneNode(true);
const settings = JSON.parse(part("settings").textContent);
const query = new URLSearchParams(location.search);
const shown = new Map();
let languages, entries, draft, wanted, waiting;
let boxCount = 0;

async function load(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(address);
  return response.json();
}

function setQuery(name, value) {
  query.set(name, value);
  history.replaceState(null, "", `?${query}`);
}

function setText(element, text, { tag, direction }) {
  Object.assign(element, { textContent: text, lang: tag, dir: direction });
}

// Choosing the language and the texts.

async function chooseLanguage(tag) {
  const refused = tag === settings.source && !settings.correctable;
  part("unknown-language").hidden = Boolean(tag) || !form.elements.language.value;
  part("source-language").hidden = !refused;
  if (tag && tag === wanted) return;
  wanted = tag;
  part("work").hidden = true;
  if (!tag || refused) return;
  const published = tag in settings.languages ? await load(`${settings.data}${tag}.json`) : {};
  if (wanted !== tag) return;
  draft = new Draft(settings, entries, languages.describe(tag), published);
  setQuery("language", tag);
  if (!draft.language.isSource) remember("language", tag);
  const counts = {};
  for (const input of form.elements.show) {
    counts[input.value] = draft.units.filter(FILTERS[input.value]).length;
    if (input.value !== "term") input.parentElement.querySelector(".count").textContent = counts[input.value];
  }
  form.elements.show.value = [query.get("show"), "term", "labels", "missing", "stale"].find((name) => counts[name]) ?? "all";
  part("work").hidden = false;
  showEntries();
}

function showEntries() {
  const sought = form.elements.find.value.trim().toLowerCase();
  const isFound = (unit) => [unit.entry.id, unit.entry.name, ...unit.texts].some((text) => text.toLowerCase().includes(sought));
  const groups = new Map();
  for (const unit of draft.units.filter(FILTERS[form.elements.show.value]).filter(isFound)) {
    groups.set(unit.entry, [...(groups.get(unit.entry) ?? []), unit]);
  }
  waiting = [...groups];
  shown.clear();
  part("entries").replaceChildren();
  part("none").hidden = waiting.length > 0;
  showMore();
}

function showMore() {
  const added = waiting.splice(0, ENTRIES_AT_A_TIME).map(([entry, units]) => entryElement(entry, units));
  part("entries").append(...added);
  part("more").hidden = !waiting.length;
  refresh();
  return added[0];
}

// The boxes.

function entryElement(entry, units) {
  const element = copyOf("entry");
  const source = languages.describe(settings.source);
  setText(part("name", element), entry.name, source);
  part("id", element).textContent = entry.id.startsWith("(") ? "" : entry.id;
  // A label cannot be translated without knowing what it means.
  const key = ["definition", "summary", "comment"].find((each) => entry.fields[each]?.[0].length);
  if (key && !units.some((unit) => unit.key === key)) setText(part("meaning", element), entry.fields[key][0][0], source);
  element.append(...units.map(unitElement));
  return element;
}

function unitElement(unit) {
  const element = copyOf("unit");
  const { field, published, sources, typed } = unit;
  part("heading", element).textContent = field.heading;
  part("links", element).hidden = !field.markdown || !sources.some((text) => text.includes("]("));
  part("stale", element).hidden = !published.stale;
  part("notes", element).id = `tp-notes-${++boxCount}`;
  setText(part("published", element), published.texts.join(" / "), draft.language);
  const rows = Math.max(1, unit.boxes.length, field.many && !draft.language.isSource ? sources.length : 0);
  for (let n = 0; n < rows; n++) addRow(unit, element);
  part("add", element).hidden = !field.many || field.markdown || draft.language.isSource;
  part("add", element).onclick = () => addRow(unit, element).focus();
  for (const name of ["reason", "sic", "confirmed"]) {
    const input = part(name, element).querySelector("input");
    const property = name === "reason" ? "value" : "checked";
    input[property] = typed?.[name] ?? "";
    input.oninput = () => unit.update({ [name]: input[property] });
  }
  shown.set(unit, element);
  return element;
}

function addRow(unit, element) {
  const n = part("rows", element).children.length;
  const row = copyOf(NAMES.includes(unit.key) ? "line" : "lines");
  const [source, box] = row.children;
  source.id = `tp-source-${++boxCount}`;
  setText(source, unit.sources[n] ?? "", languages.describe(settings.source));
  Object.assign(box, { value: unit.boxes[n] ?? "", lang: draft.language.tag, dir: draft.language.direction });
  box.readOnly = draft.language.isSource && unit.published.origins[n] === "local";
  box.setAttribute("aria-label", `${unit.field.heading}${n ? ` ${n + 1}` : ""}: ${unit.entry.name}`);
  box.setAttribute("aria-describedby", `${source.id} ${part("notes", element).id}`);
  box.oninput = () => {
    const texts = Array.from({ length: Math.max(n + 1, unit.boxes.length) }, (_, each) => unit.boxes[each] ?? "");
    texts[n] = box.value;
    unit.update({ texts, sic: false });
  };
  part("rows", element).append(row);
  return box;
}

function refreshUnit(unit, element) {
  const warnings = unit.isChanged ? unit.warnings : [];
  const obstacle = unit.isChanged && unit.obstacle;
  const codes = [...(unit.typed?.sic ? [] : warnings), ...(obstacle ? [obstacle] : [])];
  const notes = part("notes", element);
  // A screen reader speaks whatever is written here, so it is written only when it differs.
  if (notes.dataset.codes !== codes.join(" ")) {
    notes.dataset.codes = codes.join(" ");
    notes.replaceChildren(...codes.map((code) => part("messages").content.querySelector(`[data-code="${code}"]`).cloneNode(true)));
  }
  const twin = part("twin", notes);
  if (twin) twin.textContent = `${unit.twin.entry.name} (${unit.twin.entry.id})`;
  element.classList.toggle("changed", unit.isChanged);
  part("was", element).hidden = !unit.isEdited || !unit.published.texts.length;
  part("reason", element).hidden = !unit.gone("upstream", "both", "unknown").length;
  part("confirmed", element).hidden = !unit.published.stale || unit.isEdited;
  part("sic", element).hidden = !warnings.length || draft.language.isSource;
  part("sic", element).querySelector("input").checked = Boolean(unit.typed?.sic);
}

// Proposing.

function refresh() {
  for (const [unit, element] of shown) refreshUnit(unit, element);
  const { changed, language } = draft;
  const text = proposalText(language.tag, form.elements.translator.value.trim(), changed.map((unit) => unit.change));
  const name = proposalName(language.tag);
  const isReady = changed.length > 0 && !changed.some((unit) => unit.obstacle);
  const link = isReady ? forgeLink(settings.forge, name, text) : "";
  for (const count of form.querySelectorAll("[data-part=changes]")) count.textContent = changed.length;
  part("propose").href = link || "#tp-as-file";
  part("not-kept").hidden = draft.isKept;
  part("nothing").hidden = part("next").hidden = true;
  part("clear").hidden = !changed.length;
  part("file").hidden = !isReady;
  part("too-long").hidden = Boolean(link) || !settings.forge;
  part("text").textContent = text;
  Object.assign(part("download"), { download: name, href: `data:application/yaml;charset=utf-8,${encodeURIComponent(text)}` });
  if (settings.forge) part("empty-file").href = settings.forge.start + name;
}

function propose(event) {
  const blocked = draft.changed.find((unit) => unit.obstacle);
  if (part("propose").getAttribute("href").startsWith("http")) {
    part("next").hidden = false;
    return;
  }
  event.preventDefault();
  if (blocked) {
    if (!shown.has(blocked)) {
      form.elements.show.value = "changed";
      form.elements.find.value = "";
      showEntries();
      while (!shown.has(blocked)) showMore();
    }
    shown.get(blocked).querySelector(blocked.obstacle === "no-reason" ? "[data-part=reason] input" : "input, textarea").focus();
  } else if (draft.changed.length) {
    part("file").open = true;
    part("download").focus();
  } else {
    part("nothing").hidden = false;
  }
}

function fail() {
  wanted = undefined;
  part("failed").hidden = false;
}

async function start() {
  const [list, sources] = await Promise.all([load(settings.languageList), load(`${settings.data}source.json`)]);
  entries = sources;
  languages = new Languages(list, settings, document.body.lang);
  const { language: field, translator, find } = form.elements;
  part("names").append(...[...languages.names.values()].map((name) => new Option("", name)));
  const choose = (tag) => {
    if (tag) field.value = languages.title(tag);
    return chooseLanguage(tag).catch(fail);
  };
  const typed = () => languages.named(field.value) ?? languages.guessed(field.value);
  field.oninput = () => languages.named(field.value) && chooseLanguage(languages.named(field.value)).catch(fail);
  field.onchange = () => choose(typed());
  field.onfocus = () => field.select();
  for (const button of form.querySelectorAll("[data-language]")) button.onclick = () => choose(button.dataset.language);

  const term = entries.find((entry) => entry.id === query.get("term"));
  part("this-term").hidden = !term;
  part("this-term").querySelector("bdi").textContent = term?.name ?? "";
  for (const input of form.elements.show) {
    input.onchange = () => {
      setQuery("show", input.value);
      showEntries();
    };
  }
  find.oninput = () => {
    if (form.elements.show.value === "term") form.elements.show.value = "all";
    showEntries();
  };
  translator.value = recall("translator") ?? "";
  translator.oninput = () => remember("translator", translator.value);
  form.addEventListener("input", () => draft && refresh());
  part("more").onclick = () => showMore().querySelector("input, textarea").focus();
  part("propose").onclick = propose;
  part("clear").onclick = () => {
    if (!confirm(part("clear").dataset.question)) return;
    draft.clear();
    showEntries();
  };
  form.onsubmit = (event) => event.preventDefault();
  // Another tab has the same draft open, and the next key pressed here must not undo its work.
  addEventListener("storage", (event) => {
    if (!draft || !event.key?.endsWith(draft.key)) return;
    draft.load();
    showEntries();
  });
  for (const link of document.querySelectorAll(".switcher a")) link.addEventListener("click", () => (link.search = location.search));

  form.hidden = false;
  const first = query.get("language") ?? (settings.language || recall("language"));
  await choose(first && (first !== settings.source || query.has("language")) ? languages.guessed(first) : undefined);
  if (!draft) field.focus();
  else if (term) part("entries").querySelector("input, textarea")?.focus();
}

start().catch(() => {
  form.hidden = false;
  fail();
});
