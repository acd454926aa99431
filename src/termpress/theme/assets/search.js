// Looks terms up in the index that website/search_index.py writes.

const UNDECOMPOSED = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ı: "i", ς: "σ" };

// How well a query matches, from best to worst. Five kinds of match take in a whole label: as typed,
// in another case, as an identifier in another case, with other accents, and with other punctuation.
const [SAME_ID, AS_TYPED, ANY_CASE, ID, ANY_ACCENTS, SAME_WORDS, TYPED_START, MOST_WORDS, WHOLE_WORDS, WORD_STARTS, ID_START, EVERY_WORD, INSIDE, TEXT] =
  Array(14).keys();
// The ranks of labels after the preferred ones, as in NAMING_FIELDS.
const [ALTERNATIVE, HIDDEN, NOTATION] = [1, 2, 3];
const GLOSS_LENGTH = 240;

function fold(text) {
  return text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[ßæœøłđðıς]/g, (letter) => UNDECOMPOSED[letter]);
}

function tidy(text) {
  return text.normalize("NFC").trim().replace(/\s+/g, " ");
}

// Words with a space on either side, so that a word's start or end is a plain substring test.
function words(text) {
  return ` ${fold(text).replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
}

function collator(language) {
  try {
    return new Intl.Collator(language, { numeric: true });
  } catch {
    // Browsers refuse a few valid tags, such as i-klingon.
    return new Intl.Collator("en", { numeric: true });
  }
}

// A line of a long text, around the place where `word` is.
function excerpt({ text, tag }, word) {
  const at = word && text.length > GLOSS_LENGTH ? fold(text).indexOf(word) : 0;
  const start = at > GLOSS_LENGTH / 4 ? text.lastIndexOf(" ", at - 30) + 1 : 0;
  const end = start + GLOSS_LENGTH;
  return { text: `${start ? "… " : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`, tag };
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

// An IRI without what people get wrong or add: its scheme, "www.", brackets and a final slash.
function bare(iri) {
  return decoded(iri).replace(/^<?(https?:\/\/)?(www\.)?|\/?>?$/gi, "");
}

export async function openIndex(root, language) {
  async function read(name) {
    const answer = await fetch(new URL(`search/${name}.json`, root));
    if (!answer.ok) throw new Error(`${answer.url}: ${answer.status}`);
    return answer.json();
  }
  const near = (tag) => tag.split("-")[0] === language.split("-")[0];
  const catalogue = await read("terms");

  const terms = [];
  const byCurie = new Map();
  for (const vocabulary of catalogue.vocabularies) {
    for (const entry of vocabulary.terms) {
      const term = { ...(entry.id === undefined ? { id: entry } : entry), vocabulary, order: terms.length, labels: [], texts: [] };
      term.curie = term.borrowed ?? `${vocabulary.prefix}:${term.id}`;
      term.key = fold(term.id);
      term.number = /^\p{L}+(\d+)$/u.exec(term.id)?.[1];
      terms.push(term);
      byCurie.set(`${vocabulary.prefix}:${term.id}`, term);
    }
  }
  // An unconstrained twin has the text of its source, and is offered beside it.
  for (const term of terms.filter((each) => each.vocabulary.derived_from)) {
    term.source = byCurie.get(`${term.vocabulary.derived_from}:${term.id}`);
    term.source.twin = term;
  }
  for (const [address, context, copied] of catalogue.pages) terms.push({ address, context, copied, order: terms.length, labels: [], texts: [] });

  const loads = new Map();
  function load(kind, tags) {
    const one = async (tag) => {
      for (const [n, text, rank] of await read(`${kind}-${tag}`)) terms[n][kind].push({ text, tag, rank, words: undefined });
    };
    return Promise.all(tags.map((tag) => loads.get(kind + tag) ?? loads.set(kind + tag, one(tag)).get(kind + tag)));
  }
  const sourceLanguages = new Set(catalogue.vocabularies.map((vocabulary) => vocabulary.language));
  await Promise.all([
    load("labels", catalogue.labels),
    load("texts", catalogue.texts.filter((tag) => near(tag) || sourceLanguages.has(tag))),
  ]);

  function url(term) {
    const link = (path) => new URL(path.split("/").map(encodeURIComponent).join("/"), root).href;
    if (!term.vocabulary) {
      const [path, fragment] = term.address.split("#");
      const folder = term.copied && catalogue.languages.indexOf(language) > 0 ? `${language}/` : "";
      return link(folder + path) + (fragment ? `#${encodeURIComponent(fragment)}` : "");
    }
    const { pages, language: source } = term.vocabulary;
    const folder = pages[language] ?? pages[Object.keys(pages).find(near)] ?? pages[source];
    return link(`${folder}${term.folder ?? term.id}/`);
  }

  function forReader(term, texts) {
    const tests = [(t) => t.tag === language, (t) => near(t.tag), (t) => t.tag === term.vocabulary?.language, () => true];
    return tests.map((test) => texts.find(test)).find(Boolean);
  }

  // For each vocabulary, the identifier that the query would be in it.
  function identifiers(query) {
    const iri = bare(query);
    return new Map(
      catalogue.vocabularies.map((vocabulary) => {
        const starts = [`${vocabulary.prefix}:`, ...vocabulary.namespaces.map((namespace) => bare(`${namespace}x`).slice(0, -1))];
        // A namespace by itself, with or without its last character, stands for all its terms.
        const start = starts.find((each) => [`${iri}/`, `${iri}#`].some((text) => text.toLowerCase().startsWith(each.toLowerCase())));
        const id = start ? iri.slice(start.length) : query;
        return [vocabulary, { id, key: fold(id), qualified: Boolean(start) }];
      }),
    );
  }

  function matches(query) {
    const phrase = words(query);
    const inside = phrase.trim();
    const begun = phrase.trimEnd();
    const parts = inside.split(" ");
    // Chinese, Japanese and Thai have no spaces, so there a word may start anywhere.
    const starts = parts.map((part) => (/^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(part) ? part : ` ${part}`));
    const ids = identifiers(query);
    const iri = bare(query);

    const lower = query.toLowerCase();
    const folded = fold(query);
    // Whether the query has symbols that `words` drops, as C++ and =42 have.
    const symbolic = folded !== inside;

    // The kind of match, and a count of the label's other words by which matches of that kind are ranked.
    function quality(label) {
      const own = (label.words ??= words(label.text));
      if (!own.includes(parts[0])) return undefined;
      const text = own === phrase || symbolic ? tidy(label.text) : "";
      if (text === query) return [AS_TYPED, 0];
      if (text.toLowerCase() === lower) return [ANY_CASE, 0];
      if (text && fold(text) === folded) return [ANY_ACCENTS, 0];
      if (inside && own === phrase) return [SAME_WORDS, 0];
      if (symbolic && fold(text).startsWith(folded)) return [TYPED_START, 0];
      if (!inside) return fold(text).includes(folded) ? [INSIDE, 0] : undefined;
      if (own.includes(phrase)) {
        // The query is most of the label's words, or all but a short first one such as "has" or "the".
        const others = own.split(" ").length - 2 - parts.length;
        if (others < parts.length || (own.endsWith(phrase) && own.length - phrase.length <= 4)) return [MOST_WORDS, others];
      }
      for (const [kind, sought] of [[WHOLE_WORDS, phrase], [WORD_STARTS, begun]]) {
        const at = own.indexOf(sought);
        if (at >= 0) return [kind, own.slice(0, at).split(" ").length - 1];
      }
      if (starts.every((start) => own.includes(start))) return [EVERY_WORD, 0];
      return own.includes(inside) ? [INSIDE, 0] : undefined;
    }

    const found = [];
    for (const term of terms) {
      let score = Infinity;
      let matched;
      // Within one kind of match: the registry's own current terms, borrowed ones, deprecated ones, other pages.
      const standing = term.vocabulary ? (term.deprecated ? 2 : term.borrowed ? 1 : 0) : 3;
      const consider = (kind, within, text) => {
        const value = kind * 1e6 + standing * 1e5 + within;
        if (value < score) [score, matched] = [value, text];
      };
      if (term.vocabulary) {
        const { id, key, qualified } = ids.get(term.vocabulary);
        if (term.id === id || term.borrowed === query || (term.iri && bare(term.iri) === iri)) consider(SAME_ID, 0);
        else if (term.key === key || term.borrowed?.toLowerCase() === lower) consider(ID, 0);
        else if (!term.source && term.number === key) consider(SAME_WORDS, 9e4);
        else if ((qualified || !term.source) && term.key.startsWith(key)) consider(ID_START, 0);
      }
      for (const label of term.labels) {
        const [kind, before] = quality(label) ?? [];
        if (kind !== undefined) consider(kind, label.rank * 1e4 + Math.min(before, 99) * 2 + !near(label.tag), label);
      }
      for (const text of score === Infinity && inside.length > 1 ? term.texts : []) {
        const own = (text.words ??= words(text.text));
        if (starts.every((start) => own.includes(start))) consider(TEXT, !own.includes(begun) * 2 + !near(text.tag), text);
      }
      if (score < Infinity) found.push({ term, score, matched });
    }
    return found;
  }

  function heading(term) {
    const { labels } = term.source ?? term;
    return (term.heading ??= forReader(term, labels.filter((each) => each.rank <= ALTERNATIVE)) ?? { text: term.id, tag: "" });
  }

  // The best `most`. Equal matches are in alphabetical order, of their notations if those matched;
  // terms that matched by identifier keep the order of their vocabulary.
  const alphabet = collator(language);
  function best(found, most) {
    const worst = found.sort((a, b) => a.score - b.score)[most - 1]?.score ?? Infinity;
    const filed = ({ term, matched }) => (!matched ? "" : matched.rank === NOTATION ? matched.text : heading(term).text);
    return found
      .filter((each) => each.score <= worst)
      .sort((a, b) => a.score - b.score || alphabet.compare(filed(a), filed(b)) || a.term.order - b.term.order)
      .slice(0, most);
  }

  function hit({ term, matched }, query) {
    const { labels, texts } = term.source ?? term;
    const label = heading(term);
    const inText = texts.includes(matched);
    const gloss = inText ? matched : forReader(term, texts);
    const notation = matched?.rank === NOTATION ? matched : labels.find((each) => each.rank === NOTATION);
    return {
      url: url(term),
      curie: term.curie,
      context: term.context,
      deprecated: term.deprecated,
      label,
      notation: notation && ![label.text, term.id].includes(notation.text) ? notation.text : undefined,
      // A hidden label is for finding, never for showing.
      matched: matched?.rank < HIDDEN && matched.text !== label.text ? matched : undefined,
      gloss: gloss && excerpt(gloss, inText && words(query).split(" ")[1]),
      twin: term.twin && { url: url(term.twin), curie: term.twin.curie },
    };
  }

  return {
    async search(text, most) {
      const query = tidy(text).slice(0, 500);
      let found = matches(query);
      if (!found.length && catalogue.texts.some((tag) => !loads.has(`texts${tag}`))) {
        await load("texts", catalogue.texts);
        found = matches(query);
      }
      return { hits: best(found, most).map((each) => hit(each, query)), total: found.length };
    },
    locate(prefix, fragment) {
      const term = byCurie.get(`${prefix}:${fragment}`) ?? byCurie.get(`${prefix}:${decoded(fragment)}`);
      return term && url(term);
    },
  };
}
