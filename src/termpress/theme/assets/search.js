// Looks terms up in the index that website/search_index.py writes.

const UNDECOMPOSED = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ı: "i", ς: "σ" };

// From best to worst. Within one of these, a preferred and then a shorter label comes first.
const [SAME_ID, ID, LABEL, WHOLE_WORDS, WORD_STARTS, ID_START, EVERY_WORD, INSIDE, TEXT] = Array(9).keys();

function fold(text) {
  return text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[ßæœøłđðıς]/g, (letter) => UNDECOMPOSED[letter]);
}

// Words with a space on either side, so that a word's start or end is a plain substring test.
function words(text) {
  return ` ${fold(text).replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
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
      term.curie = `${vocabulary.prefix}:${term.id}`;
      term.key = fold(term.id);
      term.number = /^\p{L}+(\d+)$/u.exec(term.id)?.[1];
      terms.push(term);
      byCurie.set(term.curie, term);
    }
  }
  // An unconstrained twin has the text of its source, and is offered beside it.
  for (const term of terms.filter((each) => each.vocabulary.derived_from)) {
    term.source = byCurie.get(`${term.vocabulary.derived_from}:${term.id}`);
    term.source.twin = term;
  }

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
    const { pages, language: source } = term.vocabulary;
    const folder = pages[language] ?? pages[Object.keys(pages).find(near)] ?? pages[source];
    return new URL(`${folder}${term.folder ?? term.id}/`.split("/").map(encodeURIComponent).join("/"), root).href;
  }

  function forReader(term, texts) {
    const tests = [(t) => t.tag === language, (t) => near(t.tag), (t) => t.tag === term.vocabulary.language, () => true];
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

    function quality(label) {
      if (!inside) return label.text.trim() === query ? LABEL : undefined;
      const own = (label.words ??= words(label.text));
      if (!own.includes(parts[0])) return undefined;
      if (own === phrase) return LABEL;
      if (own.includes(phrase)) return WHOLE_WORDS;
      if (own.includes(begun)) return WORD_STARTS;
      if (starts.every((start) => own.includes(start))) return EVERY_WORD;
      return own.includes(inside) ? INSIDE : undefined;
    }

    const found = [];
    for (const term of terms) {
      const { id, key, qualified } = ids.get(term.vocabulary);
      let score = Infinity;
      let matched;
      const consider = (tier, within, text) => {
        const value = tier * 1e6 + (term.deprecated ? 5e5 : 0) + within;
        if (value < score) [score, matched] = [value, text];
      };
      if (term.id === id || (term.iri && bare(term.iri) === iri)) consider(SAME_ID, 0);
      else if (term.key === key) consider(ID, 0);
      else if (!term.source && term.number === key) consider(LABEL, 4e5);
      else if ((qualified || !term.source) && term.key.startsWith(key)) consider(ID_START, 0);
      for (const label of term.labels) {
        const tier = quality(label);
        if (tier !== undefined) consider(tier, label.rank * 1e4 + Math.min(label.text.length, 999) * 2 + !near(label.tag), label);
      }
      for (const text of score === Infinity && inside.length > 1 ? term.texts : []) {
        const own = (text.words ??= words(text.text));
        if (starts.every((start) => own.includes(start))) consider(TEXT, !own.includes(begun) * 2 + !near(text.tag), text);
      }
      if (score < Infinity) found.push({ term, score, matched });
    }
    return found.sort((a, b) => a.score - b.score || a.term.order - b.term.order);
  }

  function hit({ term, matched }) {
    const { labels, texts } = term.source ?? term;
    const label = forReader(term, labels.filter((each) => each.rank < 2)) ?? { text: term.id, tag: "" };
    const inText = texts.includes(matched);
    return {
      url: url(term),
      curie: term.curie,
      deprecated: term.deprecated,
      label,
      // A hidden label is for finding, never for showing.
      matched: matched && !inText && matched.text !== label.text && matched.rank !== 2 ? matched : undefined,
      gloss: inText ? matched : forReader(term, texts),
      twin: term.twin && { url: url(term.twin), curie: term.twin.curie },
    };
  }

  return {
    async search(text, most) {
      const query = text.trim().slice(0, 500);
      let found = matches(query);
      if (!found.length && catalogue.texts.some((tag) => !loads.has(`texts${tag}`))) {
        await load("texts", catalogue.texts);
        found = matches(query);
      }
      return { hits: found.slice(0, most).map(hit), total: found.length };
    },
    locate(prefix, fragment) {
      const term = byCurie.get(`${prefix}:${fragment}`) ?? byCurie.get(`${prefix}:${decoded(fragment)}`);
      return term && url(term);
    },
  };
}
