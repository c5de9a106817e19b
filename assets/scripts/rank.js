// Fuzzy matching and ranking of files and functions. Nothing here touches the page.

/**
 * @typedef {object} Found
 * @property {string} name
 * @property {string} place
 * @property {string} href
 * @property {number} tenths
 * @property {boolean} isFunction
 */

const MOST_RESULTS = 30;

/** The kinds of match, each worth more than any match of the next kind. */
const WHOLE_NAME = 6000;
const NAME_START = 5000;
const IN_NAME = 4000;
const IN_PATH = 3000;
const SCATTERED_IN_NAME = 2000;
const SCATTERED_IN_PATH = 1000;
const MOST_PENALTY = 900;

/**
 * Which letters a text has, as bits: a quick way to rule out most entries.
 * @param {string} text
 */
function lettersOf(text) {
  let letters = 0;
  for (let i = 0; i < text.length; i++) letters |= 1 << text.charCodeAt(i) % 32;
  return letters;
}

/**
 * How many other characters lie among those of the word when they are found in order; -1 if they are not.
 * @param {string} text
 * @param {string} word
 */
function scatter(text, word) {
  const start = text.indexOf(word[0]);
  let at = start;
  for (let i = 1; i < word.length && at >= 0; i++) at = text.indexOf(word[i], at + 1);
  return at < 0 ? -1 : at - start + 1 - word.length;
}

/**
 * How well a word matches a name, or else its path; 0 if not at all.
 * @param {string} name
 * @param {string} path empty if it is not to be tried
 * @param {string} word
 * @param {number} floor a score that is of no use, so that weaker kinds of match need not be tried
 */
function scoreWord(name, path, word, floor) {
  const at = name.indexOf(word);
  if (at >= 0) return kindOfMatch(name, word, at) - Math.min(name.length, MOST_PENALTY);
  if (floor >= IN_PATH) return 0;
  if (path.includes(word)) return IN_PATH - Math.min(path.length, MOST_PENALTY);
  if (floor >= SCATTERED_IN_NAME) return 0;
  const inName = scatter(name, word);
  if (inName >= 0) return SCATTERED_IN_NAME - Math.min(8 * inName + name.length, MOST_PENALTY);
  const inPath = scatter(path, word);
  return inPath < 0 ? 0 : SCATTERED_IN_PATH - Math.min(8 * inPath + path.length, MOST_PENALTY);
}

/**
 * A name's parts count as names too: `total` in `Cart.total(int)`, and `cart` in `cart.ts`.
 * @param {string} name
 * @param {string} word
 * @param {number} at
 */
function kindOfMatch(name, word, at) {
  if (at > 0 && !".:#".includes(name[at - 1])) return IN_NAME;
  const end = at + word.length;
  return end === name.length || ".(<".includes(name[end]) ? WHOLE_NAME : NAME_START;
}

/** The files, then the functions, in flat arrays: a large project has half a million of them. */
class SearchIndex {
  /**
   * @param {FileData} data
   * @param {Data["functions"]} functions
   */
  constructor(data, functions) {
    this.data = data;
    this.functions = functions;
    this.paths = data.files.map((file) => file.path.toLowerCase());
    this.pathLetters = Int32Array.from(this.paths, lettersOf);
    this.names = this.paths.map((path) => path.slice(path.lastIndexOf("/") + 1));
    const size = functions.reduce((sum, list) => sum + list.length / 3, this.paths.length);
    /** For each entry its file, and for a function its place in that file's list. */
    this.fileOf = Int32Array.from({ length: size }, (_, entry) => entry);
    this.placeOf = new Int32Array(size);
    functions.forEach((list, file) => {
      for (let place = 0; place < list.length; place += 3) {
        this.fileOf[this.names.length] = file;
        this.placeOf[this.names.length] = place;
        this.names.push(`${list[place]}`.toLowerCase());
      }
    });
    this.nameLetters = Int32Array.from(this.names, lettersOf);
  }

  /**
   * The best matches, best first. Every word must match; a function's own name must match the last.
   * @param {string[]} words in lower case
   */
  find(words) {
    const last = words[words.length - 1];
    const others = words.slice(0, -1);
    const letters = lettersOf(last);
    /** @type {{entry: number, score: number}[]} */
    const best = [];
    let floor = 0;
    for (let entry = 0; entry < this.names.length; entry++) {
      const isFile = entry < this.paths.length;
      if (((isFile ? this.pathLetters[entry] : this.nameLetters[entry]) & letters) !== letters) continue;
      const score = this.score(entry, last, others, floor);
      if (score <= floor) continue;
      const place = best.findIndex((rival) => rival.score < score);
      best.splice(place < 0 ? best.length : place, 0, { entry, score });
      if (best.length > MOST_RESULTS) floor = best.pop()?.score ?? 0;
    }
    return best.map(({ entry }) => this.describe(entry));
  }

  /**
   * @param {number} entry
   * @param {string} last
   * @param {string[]} others
   * @param {number} floor
   */
  score(entry, last, others, floor) {
    const isFile = entry < this.paths.length;
    const name = this.names[entry];
    const path = this.paths[this.fileOf[entry]];
    let score = scoreWord(name, isFile ? path : "", last, others.length > 0 ? 0 : floor);
    for (let i = 0; i < others.length && score > 0; i++) {
      // These words only narrow the search, so they must be found as they are.
      const more = scoreWord(name, path, others[i], SCATTERED_IN_NAME);
      score = more > 0 ? score + more : 0;
    }
    // Of equal kinds of match, files come first.
    return score > 0 && !isFile ? score - 50 : score;
  }

  /**
   * @param {number} entry
   * @returns {Found}
   */
  describe(entry) {
    const file = this.data.files[this.fileOf[entry]];
    if (entry < this.paths.length) return describeFile(file);
    const place = this.placeOf[entry];
    const [name, line, tenths] = this.functions[this.fileOf[entry]].slice(place, place + 3);
    const anchor = line ? `${file.href.startsWith("#") ? "-" : "#"}L${line}` : "";
    return { name: `${name}`, place: file.path, href: file.href + anchor, tenths: Number(tenths), isFunction: true };
  }
}

/**
 * @param {FileEntry} file
 * @returns {Found}
 */
function describeFile(file) {
  const slash = file.path.lastIndexOf("/");
  return {
    name: file.path.slice(slash + 1),
    place: file.path.slice(0, Math.max(0, slash)),
    href: file.href,
    tenths: tenthsOf(file.counts[0], file.counts[1]),
    isFunction: false,
  };
}
