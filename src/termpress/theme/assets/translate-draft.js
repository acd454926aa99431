// One language of one vocabulary as a translator is changing it. The changes are kept in the browser.

import { findings, isSame, labelKey } from "./translate-checks.js";

const NOTHING = { texts: [], origins: [], replaces: "" };
const SYNONYMS = ["alt_label", "hidden_label"];
const tidy = (texts) => texts.map((text) => text.trim()).filter(Boolean);
const alike = (first, second) => first.join("\0").normalize() === second.join("\0").normalize();

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`termpress ${key}`));
  } catch {
    return null;
  }
}

/** Says whether it worked: a browser may forbid storage, or have no room. */
export function remember(key, value) {
  try {
    localStorage.setItem(`termpress ${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** One field of one entry. */
class Unit {
  constructor(draft, entry, key, published = NOTHING) {
    Object.assign(this, { draft, entry, key, published, name: `${key} ${entry.id}` });
    [this.sources, this.fingerprint] = entry.fields[key];
    this.field = draft.settings.fields[key];
  }

  get typed() {
    return this.draft.typed[this.name];
  }

  /** What its boxes hold, empty ones included. */
  get boxes() {
    return this.typed?.texts ?? this.published.texts;
  }

  get texts() {
    return tidy(this.boxes);
  }

  get isEdited() {
    return Boolean(this.typed) && !alike(this.texts, tidy(this.published.texts));
  }

  get isChanged() {
    return this.isEdited || Boolean(this.typed?.confirmed && this.published.stale);
  }

  get isMissing() {
    const named = this.key === "label" && this.sibling("alt_label")?.published.texts.length;
    const optional = named || this.entry.deprecated || SYNONYMS.includes(this.key);
    return !optional && this.sources.length > 0 && !this.published.texts.length;
  }

  sibling(key) {
    return this.draft.byName.get(`${key} ${this.entry.id}`);
  }

  /** The published texts of these origins that are no longer in a box. */
  gone(...origins) {
    const { texts, origins: from } = this.published;
    return texts.filter((text, n) => text && origins.includes(from[n]) && !this.texts.includes(text));
  }

  /** The code of what must be mended before it can be proposed. */
  get obstacle() {
    if (this.gone("upstream", "both").length && !this.typed.reason?.trim()) return "no-reason";
    // Examples go with an item by its position.
    const hasGap = this.field.markdown && !alike(tidy(this.boxes.slice(0, this.texts.length)), this.texts);
    if (hasGap) return "gap";
    const added = this.texts.some((text) => !this.published.texts.includes(text));
    return !this.field.many && added && this.texts.length > 1 ? "one-value" : "";
  }

  /** Another term that has this label, though its source label differs. */
  get twin() {
    const { entry, sources, draft } = this;
    if (this.key !== "label" || entry.deprecated || !sources.length || !this.texts.length) return undefined;
    const key = labelKey(entry.kind, this.texts[0]);
    return [...(draft.labels.get(key) ?? []), ...draft.changed].find(
      (other) =>
        other.key === "label" &&
        !other.entry.deprecated &&
        other.sources.length &&
        !isSame(other.sources[0], sources[0]) &&
        other.texts.some((text) => labelKey(other.entry.kind, text) === key),
    );
  }

  get warnings() {
    const sourcesOf = (key) => this.entry.fields[key]?.[0] ?? [];
    const context = {
      ...this.draft.language,
      key: this.key,
      sources: this.sources,
      sourceLabels: sourcesOf("label"),
      names: [...["label", ...SYNONYMS].flatMap(sourcesOf), ...(this.sibling("label")?.texts ?? [])],
      isMarkdown: this.field.markdown,
      twin: this.twin,
    };
    return [...new Set(this.texts.flatMap((text) => findings(text, context)))];
  }

  update(values) {
    // The fingerprint is that of the source text which the translator had before them.
    this.draft.typed[this.name] = { texts: this.boxes, ...this.typed, ...values, fingerprint: this.fingerprint };
    this.draft.save();
  }

  get change() {
    const { published, typed } = this;
    const reason = typed.reason?.trim();
    const isUpstreams = (text) => published.origins[published.texts.indexOf(text)] === "upstream";
    const texts = this.texts.filter((text) => this.field.markdown || !isUpstreams(text));
    const isTranslation = texts.length > 0 && !this.draft.language.isSource;
    return {
      id: this.entry.id,
      key: this.key,
      texts: texts.map((text) => (published.texts.includes(text) ? text : text.normalize())),
      fingerprint: isTranslation && typed.fingerprint,
      replaces: published.replaces,
      sic: isTranslation && typed.sic && this.warnings.length > 0,
      published: published.texts,
      dropped: reason ? this.gone("upstream", "both", "unknown") : [],
      reason,
    };
  }
}

export class Draft {
  constructor(settings, entries, language, published) {
    Object.assign(this, { settings, language, isKept: true, key: `${settings.namespace} ${language.tag}` });
    const texts = new Map(Object.entries(published));
    this.units = entries.flatMap((entry) =>
      Object.keys(entry.fields)
        .filter((key) => !language.isSource || texts.get(entry.id)?.[key])
        .map((key) => new Unit(this, entry, key, texts.get(entry.id)?.[key])),
    );
    this.byName = new Map(this.units.map((unit) => [unit.name, unit]));
    this.labels = new Map();
    for (const unit of this.units.filter(({ key }) => key === "label")) {
      for (const key of unit.published.texts.map((text) => labelKey(unit.entry.kind, text))) {
        this.labels.set(key, [...(this.labels.get(key) ?? []), unit]);
      }
    }
    this.load();
  }

  /** What has been published since it was typed is a change no longer, and is forgotten. */
  load() {
    this.typed = recall(this.key) ?? {};
    this.typed = Object.fromEntries(this.changed.map((unit) => [unit.name, unit.typed]));
  }

  get changed() {
    return Object.keys(this.typed).map((name) => this.byName.get(name)).filter((unit) => unit?.isChanged);
  }

  save() {
    this.isKept = remember(this.key, this.typed);
  }

  clear() {
    this.typed = {};
    this.save();
  }
}
