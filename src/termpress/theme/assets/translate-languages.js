// Finding a language by its name: in English, in the page's language, or in itself.

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

function displayName(tag, reader) {
  const known = Intl.DisplayNames.supportedLocalesOf(reader).length > 0;
  return known ? new Intl.DisplayNames(reader, { type: "language", fallback: "none" }).of(tag) : undefined;
}

export class Languages {
  /** `settings.languages` holds the own names of the vocabulary's languages. */
  constructor({ languages, scripts }, settings, reader) {
    Object.assign(this, { table: languages, scripts, settings, reader, byName: new Map(), names: new Map() });
    for (const tag of new Set([...Object.keys(settings.languages), ...Object.keys(languages)])) {
      const names = this.namesOf(tag);
      this.names.set(tag, this.title(tag));
      for (const name of [this.title(tag), ...names, languages[tag]?.[0] ?? tag].map(plain)) {
        if (!this.byName.has(name)) this.byName.set(name, tag);
      }
    }
  }

  namesOf(tag) {
    const english = this.table[tag]?.[0];
    let [local, own] = [];
    try {
      local = this.reader === "en" && english ? english : displayName(tag, this.reader);
      own = this.settings.languages[tag] ?? displayName(tag, tag);
    } catch {
      // A browser takes fewer kinds of tag than BCP 47 has.
    }
    const first = local ?? english ?? tag;
    return own && plain(own) !== plain(first) ? [first, own] : [first];
  }

  title(tag) {
    return this.names.get(tag) ?? this.namesOf(tag).join(" – ");
  }

  named(text) {
    return this.byName.get(plain(text));
  }

  /** The language of a code such as pt-BR or ger, or the only one whose name begins with `text`. */
  guessed(text) {
    const typed = text.trim().replaceAll("_", "-");
    const listed = [...this.names.keys()].find((tag) => tag.toLowerCase() === typed.toLowerCase());
    if (listed || !typed) return listed;
    try {
      const [tag] = Intl.getCanonicalLocales(typed);
      if (/^[a-z]{3}(-|$)/.test(tag) ? tag.includes("-") || !this.begun(text).length : this.table[tag.split("-")[0]]) return tag;
    } catch {
      // It is no code, but may be the beginning of a name.
    }
    const begun = this.begun(text);
    return begun.length === 1 ? begun[0] : undefined;
  }

  begun(text) {
    return [...new Set([...this.byName].filter(([name]) => name.startsWith(plain(text))).map(([, tag]) => tag))];
  }

  /** What the form and its checks need to know of a language. */
  describe(tag) {
    const [primary, ...rest] = tag.split("-");
    const script = this.scripts[rest.find((part) => part.length === 4)];
    const [direction, letters] = this.table[tag]?.slice(1) ?? script ?? this.table[primary]?.slice(1) ?? ["auto", ""];
    const { source } = this.settings;
    return {
      tag,
      direction,
      letters: tag.includes("-x-") ? "" : letters,
      knownLetters: Object.values(this.scripts).map(([, names]) => names).join(" "),
      isSource: tag === source,
      isForeign: primary !== source.split("-")[0],
    };
  }
}
