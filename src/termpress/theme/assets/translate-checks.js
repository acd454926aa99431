// What `termpress check` would say of a text. tests/translation/test_form_checks.py holds the two to the same cases.

const LABELS = ["label", "alt_label"];
const NAMES = ["title", "label", "alt_label", "hidden_label"];
// These hold other languages on purpose: misspellings to search by, and quotations.
const QUOTING = ["hidden_label", "example"];
const DENSE = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/g;
const FULL_STOP = /(?:[^\s.]{3}(?<!etc|ecc|usw|itd|itp|osv|jne|stb|atd|utt|enz|κλπ)\.|[!。।۔։።])["”»)]?\s*$/u;
const NOT_PROSE = /`[^`]*`|\]\([^()]*\)|https?:\/\/\S+/g;
const MIXED = /[A-Za-z][\u0400-\u04ff]|[\u0400-\u04ff][A-Za-z]/;
const CURLY = /^[“”„‘’‚«»][^“”„«»]*[“”‘’«»]$/;
const INVISIBLE =
  /[\u00ad\u2028\u2029\u202d\u202e\u2060-\u2064\u3164\ufeff\0-\x08\x0b-\x1f\x7f-\x9f\u{e0000}-\u{e001f}]|[A-Za-z\u00c0-\u052f][\u200b-\u200d]|[\u200b-\u200d][A-Za-z\u00c0-\u052f]|^\u200b|\u200b$/u;
const DIRECTION_MARK = /[\u200e\u200f\u202a-\u202c\u2066-\u2069]/;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const isUpper = (text) => text === text.toUpperCase() && text !== text.toLowerCase();
const isLower = (text) => text === text.toLowerCase() && text !== text.toUpperCase();
const words = (text) => (text.normalize().toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join(" ");
const length = (text) => [...text].length + 2 * count(text, DENSE);

export const isSame = (first, second) => words(first) === words(second);
export const labelKey = (kind, text) => `${kind} ${text.toLowerCase().replaceAll("ß", "ss").trim().split(/\s+/).join(" ")}`;

function isSentence(label, model) {
  if (label.length < 5 || /[.?!。]\s*$/.test(model)) return false;
  const wordCount = count(label, / /g) + 1 + Math.floor(count(label, DENSE) / 2);
  if (wordCount < 3) return false;
  const [actual, expected] = [length(label), length(model)];
  if (FULL_STOP.test(label) || (label.endsWith(".") && wordCount > 5 && actual > 2.5 * expected)) return true;
  return wordCount > 7 && actual > Math.max(50, 3 * expected) && !isUpper(model);
}

function isCopied(text, sources) {
  const parts = text.split(/\s+/);
  const isOrdinary = (word) => word.length > 2 && isLower(word[0]) && /^\p{L}+[.,;]*$/u.test(word);
  return parts.length > 1 && parts.some(isOrdinary) && sources.some((source) => isSame(text, source));
}

// `names` begin the Unicode names of letters, as in "CYRILLIC LATIN".
function lettersOf(names) {
  const scripts = names.split(" ").map((name) => (name === "CJK" ? "Han" : name[0] + name.slice(1).toLowerCase()));
  return new RegExp(`[${scripts.map((script) => `\\p{Script=${script}}`).join("")}]`, "gu");
}

function isInForeignScript(text, own, known) {
  const isSymbol = (word) => isUpper(word) || (word.length < 3 && isLower(word));
  const letters = (text.slice(0, 400).replace(NOT_PROSE, " ").match(/\p{L}+/gu) ?? []).filter((word) => !isSymbol(word)).join("");
  return Boolean(own) && count(letters, lettersOf(own)) * 20 < count(letters, lettersOf(known));
}

function hasListComma(text, names) {
  if (names.some((name) => /[,،，、]/.test(name))) return false;
  return /\S\s*[،，、]\s*\S/.test(text) || /^[^\s,\d]+(?:, [^\s,\d]+)+$/.test(text);
}

function hasStraySpace(text, key, isMarkdown) {
  if (INVISIBLE.test(text) || (DIRECTION_MARK.test(text) && !RIGHT_TO_LEFT.test(text))) return true;
  const odd = NAMES.includes(key) ? /[\t\n]|[\p{L}_]{3}[\u00a0\u2000-\u200a\u202f][\p{L}_]/u : /\t/;
  return !isMarkdown && (odd.test(text) || /[^\s.!?][^\S\n]{2,}\S/.test(text));
}

/** The codes of the warnings that one text earns. `context` is what the form knows of its field and language. */
export function findings(text, context) {
  const { key, sources, sourceLabels, names, isMarkdown, isSource, isForeign, letters, knownLetters, twin } = context;
  const model = sourceLabels.toSorted((a, b) => a.length - b.length)[0];
  const judged = !QUOTING.includes(key);
  const signs = {
    "sentence-in-label": () => LABELS.includes(key) && model && isSentence(text, model),
    untranslated: () => judged && isForeign && isCopied(text, sources),
    "wrong-script": () => judged && isInForeignScript(text, letters, knownLetters),
    "mixed-script": () => judged && MIXED.test(text),
    "curly-quotes": () => CURLY.test(text) && !sources.some((source) => /^["'“”„‘’‚«»]/.test(source)),
    "list-comma": () => ["alt_label", "hidden_label"].includes(key) && hasListComma(text, names),
    "shared-label": () => twin,
  };
  const first = isSource ? undefined : Object.keys(signs).find((code) => signs[code]());
  return [first, hasStraySpace(text, key, isMarkdown) && "stray-space"].filter(Boolean);
}
