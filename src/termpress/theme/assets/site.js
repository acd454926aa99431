// What a page gains with JavaScript: tabs, copying, coloured code and search. It is all readable without.

const root = new URL("..", import.meta.url);
const language = document.documentElement.lang;

function element(name, properties = {}, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

// Tabs, after the ARIA Authoring Practices.

function makeTabs(group, groupNumber) {
  const panels = [...group.children];
  const list = element("div", { className: "tablist" });
  list.setAttribute("role", "tablist");
  const tabs = panels.map((panel, n) => {
    const tab = element("button", { type: "button", id: `tp-tab-${groupNumber}-${n}` }, panel.querySelector("h3").textContent);
    panel.id = `${tab.id}-panel`;
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", tab.id);
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-controls", panel.id);
    tab.addEventListener("click", () => select(n));
    return tab;
  });
  function select(chosen) {
    tabs.forEach((tab, n) => {
      tab.setAttribute("aria-selected", n === chosen);
      tab.tabIndex = n === chosen ? 0 : -1;
      panels[n].hidden = n !== chosen;
    });
  }
  list.addEventListener("keydown", (event) => {
    const at = tabs.indexOf(event.target);
    const step = document.dir === "rtl" ? -1 : 1;
    const next = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tabs.at(next % tabs.length).click();
    tabs.at(next % tabs.length).focus();
  });
  list.append(...tabs);
  group.prepend(list);
  select(0);
}

async function copy(button) {
  const source = button.previousElementSibling;
  try {
    await navigator.clipboard.writeText(source.textContent);
  } catch {
    // The clipboard interface is missing on plain HTTP, which many namespaces use.
    getSelection().selectAllChildren(source);
    if (!document.execCommand("copy")) return;
  }
  button.dataset.idle ??= button.textContent;
  button.textContent = button.dataset.done ?? "✓";
  setTimeout(() => (button.textContent = button.dataset.idle), 2000);
}

const TURTLE = /(?<string>"(?:[^"\\\n]|\\.)*")|(?<name><[^>\s]*>|@prefix)|(?<comment>#.*)/g;
const TOKENS = {
  ttl: TURTLE,
  turtle: TURTLE,
  jsonld: /(?<name>"(?:[^"\\]|\\.)*"(?=:))|(?<string>"(?:[^"\\]|\\.)*")/g,
  xml: /(?<name><[/?]?[\w:.-]+|[/?]?>)|(?<string>"[^"<]*")/g,
};

function colour(code) {
  const pattern = TOKENS[code.className.replace("language-", "")];
  if (!pattern) return;
  const text = code.textContent;
  const parts = new DocumentFragment();
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const kind = Object.keys(match.groups).find((name) => match.groups[name]);
    parts.append(text.slice(end, match.index), element("span", { className: `token-${kind}` }, match[0]));
    end = match.index + match[0].length;
  }
  code.replaceChildren(parts, text.slice(end));
}

// Search. The index is loaded on first use.

let loading;
function index() {
  loading ??= import("./search.js").then((module) => module.openIndex(root, language));
  loading.catch(() => (loading = undefined));
  return loading;
}

function tagged(name, { text, tag }) {
  return element(name, { lang: tag, dir: "auto" }, text);
}

function describe(hit, form) {
  const parts = hit.notation ? [" ", element("span", { className: "notation" }, hit.notation)] : [];
  if (hit.curie) parts.push(element("code", {}, hit.curie));
  if (hit.context) parts.push(" ", element("span", { className: "mark" }, hit.context));
  if (hit.deprecated) parts.push(" ", element("span", { className: "mark stale" }, form.dataset.deprecated));
  return parts;
}

// Calls `show` with the hits for the field's latest text, or with null when the field is empty.
function follow(form, most, show) {
  const input = form.elements.q;
  const status = element("p", { className: "unseen" });
  status.setAttribute("role", "status");
  form.after(status);
  async function update() {
    const query = input.value;
    if (!query.trim()) {
      status.textContent = "";
      return show(null);
    }
    try {
      const { hits, total } = await (await index()).search(query, most);
      if (query !== input.value) return;
      status.textContent = total ? `${form.dataset.found}: ${total}` : form.dataset.none;
      show(hits, status.textContent);
    } catch {
      status.textContent = form.dataset.failed;
      show([], status.textContent);
    }
  }
  input.addEventListener("focus", () => index().catch(() => {}), { once: true });
  input.addEventListener("input", update);
  return { input, status, update };
}

function suggestUnder(form) {
  const list = element("div", { id: "tp-suggestions" });
  const message = element("p");
  const box = element("div", { className: "suggestions", hidden: true }, list, message);
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", form.dataset.found);
  form.append(box);
  let active = -1;

  const { input, update } = follow(form, 8, (hits, words) => {
    list.replaceChildren(
      ...(hits ?? []).map((hit, n) => {
        const option = element("a", { href: hit.url, id: `tp-option-${n}`, tabIndex: -1 }, tagged("bdi", hit.label), ...describe(hit, form));
        option.setAttribute("role", "option");
        if (hit.matched ?? hit.gloss) option.append(tagged("small", hit.matched ?? hit.gloss));
        return option;
      }),
    );
    list.hidden = !hits?.length;
    message.hidden = !list.hidden;
    message.textContent = words ?? "";
    open(Boolean(hits) && form.contains(document.activeElement));
  });
  function open(shown) {
    box.hidden = !shown;
    input.setAttribute("aria-expanded", shown && !list.hidden);
    activate(-1);
  }
  function activate(chosen) {
    active = chosen;
    [...list.children].forEach((option, n) => option.setAttribute("aria-selected", n === chosen));
    if (chosen < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[chosen].id);
  }

  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  open(false);
  input.addEventListener("focus", update);
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const places = list.children.length + 1;
    if (event.isComposing) return;
    if (step && box.hidden) update();
    else if (step) activate(((active + 1 + step + places) % places) - 1);
    else if (event.key === "Enter" && active >= 0) list.children[active].click();
    else if (event.key === "Escape" && !box.hidden) open(false);
    else return;
    event.preventDefault();
  });
  // Some browsers do not focus a link that is clicked, and the box would close under the pointer.
  box.addEventListener("mousedown", (event) => event.preventDefault());
  form.addEventListener("focusout", (event) => form.contains(event.relatedTarget) || open(false));
  if (document.activeElement === input) update();
}

function listOnPage(form, list) {
  const { input, status, update } = follow(form, 200, (hits) => {
    list.replaceChildren(
      ...(hits ?? []).map((hit) => {
        const item = element("li", {}, element("a", { href: hit.url }, tagged("bdi", hit.label)), ...describe(hit, form));
        if (hit.twin) item.append(element("a", { href: hit.twin.url, className: "twin" }, element("code", {}, hit.twin.curie)));
        item.append(...[hit.matched, hit.gloss].filter(Boolean).map((text) => tagged("small", text)));
        return item;
      }),
    );
    const search = hits ? `?${new URLSearchParams({ q: input.value })}` : "";
    history.replaceState(null, "", location.pathname + search);
    for (const link of document.querySelectorAll(".switcher a")) link.search = search;
  });
  status.className = "quiet";
  list.before(status);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    update();
  });
  list.parentElement.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("li > a:first-child")];
    const next = stops[stops.indexOf(event.target) + { ArrowDown: 1, ArrowUp: -1 }[event.key]];
    if (!next || event.isComposing) return;
    event.preventDefault();
    next.focus();
  });
  input.value ||= new URLSearchParams(location.search).get("q") ?? "";
  input.focus();
  update();
}

// An IRI such as ns#a arrives at the vocabulary's page, since no server sees the fragment.
async function followHash(prefix) {
  if (!location.hash || location.hash.startsWith("#tp-")) return;
  const url = (await index()).locate(prefix, location.hash.slice(1));
  if (url) location.replace(url);
}

document.querySelectorAll(".tabs").forEach(makeTabs);
document.querySelectorAll("pre > code").forEach(colour);
for (const button of document.querySelectorAll("button.copy")) {
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", () => copy(button));
}

const form = document.querySelector("form.search");
const results = document.getElementById("tp-results");
if (results) listOnPage(form, results);
else suggestUnder(form);

const switcher = document.querySelector(".switcher");
document.addEventListener("click", (event) => switcher?.contains(event.target) || switcher?.removeAttribute("open"));
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && switcher?.open) {
    switcher.open = false;
    switcher.firstElementChild.focus();
  } else if (event.key === "/" && !event.target.matches("input, textarea") && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    form.elements.q.focus();
  }
});

// "toggle" does not bubble, so it is caught on its way down.
document.addEventListener(
  "toggle",
  async ({ target }) => {
    const link = target.open && target.querySelector(":scope > a.elsewhere");
    if (link) (await import("./tree.js")).fill(link);
  },
  true,
);

const current = document.querySelector(".tree [aria-current]");
const tree = current?.closest(".tree");
if (current && current.offsetTop + current.offsetHeight > tree.clientHeight - 80) tree.scrollTop = current.offsetTop - tree.clientHeight / 2;

const hashTerms = document.querySelector('meta[name="termpress-hash-terms"]');
if (hashTerms) {
  followHash(hashTerms.content);
  addEventListener("hashchange", () => followHash(hashTerms.content));
}
