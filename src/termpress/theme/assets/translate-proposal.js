// A translator's changes as the file that termpress/sources/proposals.py reads, and the link that carries it.

const SHORTEST_BEGINNING = 60;

// A JSON string is a YAML string, once the characters that YAML cannot hold are escaped.
function quoted(text) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const whole = text.replace(/\p{Surrogate}/gu, "\ufffd");
  return JSON.stringify(whole).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}

const name = (text) => (/^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z][\w-]*$/i.test(text) ? text : quoted(text));

// The first words of one of upstream's texts, and enough of them to tell it from the others.
function beginning(text, others) {
  const even = (each) => each.split(/\s+/).join(" ");
  const characters = [...even(text)];
  const rivals = others.map(even).filter((other) => other !== even(text));
  let end = SHORTEST_BEGINNING;
  const begun = () => characters.slice(0, end).join("").trim();
  while (end < characters.length && rivals.some((other) => other.startsWith(begun()))) end += 20;
  return begun();
}

function fieldLines(key, texts) {
  if (texts.length < 2) return [`    ${key}: ${texts.length ? quoted(texts[0]) : "[]"}`];
  return [`    ${key}:`, ...texts.map((text) => `      - ${quoted(text)}`)];
}

function entryLines(id, changes) {
  const marks = (heading, property) => {
    const pairs = changes.filter((change) => change[property]).map((change) => `${change.key}: "${change[property]}"`);
    return pairs.length ? [`    ${heading}: {${pairs.join(", ")}}`] : [];
  };
  const meant = changes.filter((change) => change.sic).map((change) => change.key);
  return [
    `  ${name(id)}:`,
    ...changes.flatMap((change) => fieldLines(change.key, change.texts)),
    ...marks("translated_from", "fingerprint"),
    ...marks("replaces", "replaces"),
    ...(meant.length ? [`    sic: [${meant.join(", ")}]`] : []),
  ];
}

export function proposalText(language, translator, changes) {
  const byEntry = new Map();
  for (const change of changes.filter((each) => each.texts.length || each.replaces)) {
    byEntry.set(change.id, [...(byEntry.get(change.id) ?? []), change]);
  }
  const corrections = changes.flatMap(({ id, key, dropped, published, reason }) =>
    dropped.flatMap((text) => [
      `  - term: ${name(id)}`,
      `    field: ${key}`,
      `    begins: ${quoted(beginning(text, published))}`,
      `    reason: ${quoted(reason)}`,
    ]),
  );
  return [
    `language: ${name(language)}`,
    ...(translator ? [`translator: ${quoted(translator)}`] : []),
    ...(byEntry.size ? ["terms:", ...[...byEntry].flatMap(([id, group]) => entryLines(id, group))] : []),
    ...(corrections.length ? ["corrections:", ...corrections] : []),
    "",
  ].join("\n");
}

/** Proposals are read in the order of their names, so a name has the time in it. */
export function proposalName(language) {
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
  return `${language}-${time}-${Math.random().toString(36).slice(2, 6)}.yaml`;
}

/** The forge's new-file page with the proposal in it; empty if there is no forge or the link is too long. */
export function forgeLink(forge, fileName, text) {
  const link = forge ? forge.start + fileName + forge.middle + encodeURIComponent(text) : "";
  // A reader who is not signed in goes by way of an address that holds this one, encoded once more.
  return link && encodeURIComponent(link).length <= forge.longest ? link : "";
}
