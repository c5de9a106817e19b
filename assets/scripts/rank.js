// Fuzzy matching and ranking of files, classes and functions. Nothing here touches the page.

/**
 * @typedef {object} Found
 * @property {string} name
 * @property {string} place
 * @property {string} href
 * @property {number} tenths
 * @property {boolean} isFunction
 *
 * @typedef {object} Sought a file or a class, which is found by its name or by its whole path
 * @property {string} path a class's is its full name
 * @property {string} href
 * @property {number[]} counts
 * @property {string} [name] a class's; the path ends with it
 * @property {string} [place] a class's
 *
 * @typedef {{word: string, letters: number, inPath: boolean[]}} Narrowing a word, and which files' paths have it
 */

const MOST_RESULTS = 20;

/** The kinds of match, each worth more than any match of the next kind. */
const WHOLE_NAME = 6000;
const NAME_START = 5000;
const IN_NAME = 4000;
const IN_PATH = 3000;
const SCATTERED_IN_NAME = 2000;
const SCATTERED_IN_PATH = 1000;
const MOST_PENALTY = 900;
const STRAY_PENALTY = 40;
const FILES_FIRST = 50;
const UNDERSCORE = 95;

/**
 * Whether a character is punctuation, which may divide a name into parts.
 * @param {number} code
 */
function isMark(code) {
  return code < 48 || (code > 57 && code < 65);
}

/**
 * Whether the word's characters are all in the text, in order.
 * @param {string} text
 * @param {string} word
 * @param {number} [from] where to start in the text
 * @param {number} [found] how many of the word's characters are already placed
 */
function isScatteredIn(text, word, from = 0, found = 0) {
  let at = from - 1;
  for (let i = found; i < word.length; i++) {
    at = text.indexOf(word[i], at + 1);
    if (at < 0) return false;
  }
  return true;
}

/**
 * How many of a scattered word's characters neither start a part of the text nor follow the one before. People type
 * `hmput` for `HashMap.put`, which has none.
 * @param {string} spelt the text with its capitals
 * @param {string} text in lower case
 * @param {string} word
 */
function strays(spelt, text, word) {
  let count = 0;
  let next = 0;
  for (let i = 0; i < word.length; i++) {
    const nearest = text.indexOf(word[i], next);
    let at = nearest;
    while (at > next && !startsPart(spelt, text, at)) at = text.indexOf(word[i], at + 1);
    const usable = at === nearest || (at >= 0 && isScatteredIn(text, word, at + 1, i + 1));
    count += usable ? 0 : 1;
    next = (usable ? at : nearest) + 1;
  }
  return count;
}

/**
 * Whether there is a capital at a place, or punctuation before it.
 * @param {string} spelt
 * @param {string} text
 * @param {number} at
 */
function startsPart(spelt, text, at) {
  const before = text.charCodeAt(at - 1);
  return spelt.charCodeAt(at) !== text.charCodeAt(at) || isMark(before) || before === UNDERSCORE;
}

/**
 * @param {number} kind
 * @param {string} text shorter is better
 * @param {number} [strayCount]
 */
function scoreOf(kind, text, strayCount = 0) {
  return kind - Math.min(text.length + STRAY_PENALTY * strayCount, MOST_PENALTY);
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

/** The files, the classes and then the functions, in flat arrays: a large project has half a million of them. */
class SearchIndex {
  /**
   * @param {FileData} data
   * @param {Data["functions"]} functions
   * @param {Sought[]} [classes]
   */
  constructor(data, functions, classes = []) {
    this.data = data;
    this.functions = functions;
    /** @type {Sought[]} */
    this.sought = [...data.files, ...classes];
    this.paths = this.sought.map((each) => each.path.toLowerCase());
    this.names = this.paths.map(
      (path, i) => this.sought[i].name?.toLowerCase() ?? path.slice(path.lastIndexOf("/") + 1),
    );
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
    this.sieve = new Sieve(size);
    this.names.forEach((name, entry) => {
      const penalty = Math.min(name.length, MOST_PENALTY);
      if (entry >= this.paths.length) this.sieve.add(entry, this.spelling(entry), name, penalty);
      else this.sieve.add(entry, this.sought[entry].path, this.paths[entry], penalty - FILES_FIRST);
    });
  }

  /**
   * The best matches, best first. The last word is ranked, and may be scattered; the others narrow the search.
   * @param {string[]} words in lower case
   */
  find(words) {
    const last = words[words.length - 1];
    const others = words.slice(0, -1).map((word) => ({
      word,
      letters: probeFor(word).all,
      inPath: this.paths.map((path) => path.includes(word)),
    }));
    const best = this.best(last, others, false);
    // Scattered matches are slow to score, and of no use if there are enough that are in one piece.
    if (best.length < MOST_RESULTS) best.push(...this.best(last, others, true));
    return best.slice(0, MOST_RESULTS).map(({ entry }) => this.describe(entry));
  }

  /**
   * @param {string} last
   * @param {Narrowing[]} others
   * @param {boolean} scattered whether to take the scattered matches, or those in one piece
   */
  best(last, others, scattered) {
    const probe = probeFor(last);
    /** @type {{entry: number, score: number}[]} */
    const best = [];
    let floor = scattered ? 0 : SCATTERED_IN_NAME;
    for (let entry = 0; (entry = this.sieve.next(entry, probe, scattered, floor)) < this.names.length; entry++) {
      const score = this.passes(entry, others) ? this.score(entry, last, floor) : 0;
      if (score <= floor || (scattered && score > SCATTERED_IN_NAME)) continue;
      const place = best.findIndex((rival) => rival.score < score);
      best.splice(place < 0 ? best.length : place, 0, { entry, score });
      best.splice(MOST_RESULTS);
      floor = best[MOST_RESULTS - 1]?.score ?? floor;
    }
    return best;
  }

  /**
   * @param {number} entry
   * @param {Narrowing[]} others
   */
  passes(entry, others) {
    for (let i = 0; i < others.length; i++) {
      const { word, letters, inPath } = others[i];
      if (inPath[this.fileOf[entry]]) continue;
      if ((this.sieve.letters[entry] & letters) !== letters || !this.names[entry].includes(word)) return false;
    }
    return true;
  }

  /**
   * How well a word matches a name, or else a file's path; 0 if not at all.
   * @param {number} entry
   * @param {string} word
   * @param {number} floor a score that is of no use, so that weaker kinds of match need not be tried
   */
  score(entry, word, floor) {
    const name = this.names[entry];
    const path = entry < this.paths.length ? this.paths[entry] : "";
    const at = name.indexOf(word);
    if (at >= 0) return scoreOf(kindOfMatch(name, word, at), name) + (path ? FILES_FIRST : 0);
    if (path && floor < IN_PATH && path.includes(word)) return scoreOf(IN_PATH, path);
    if (floor < scoreOf(SCATTERED_IN_NAME, name) && isScatteredIn(name, word)) {
      return scoreOf(SCATTERED_IN_NAME, name, strays(this.spelling(entry), name, word));
    }
    if (floor >= scoreOf(SCATTERED_IN_PATH, path) || !isScatteredIn(path, word)) return 0;
    return scoreOf(SCATTERED_IN_PATH, path, strays(this.sought[entry].path, path, word));
  }

  /** @param {number} entry */
  spelling(entry) {
    return entry < this.paths.length
      ? this.sought[entry].path.slice(-this.names[entry].length)
      : `${this.functions[this.fileOf[entry]][this.placeOf[entry]]}`;
  }

  /**
   * @param {number} entry
   * @returns {Found}
   */
  describe(entry) {
    if (entry < this.paths.length) return describeFile(this.sought[entry]);
    const file = this.data.files[this.fileOf[entry]];
    const place = this.placeOf[entry];
    const [name, line, tenths] = this.functions[this.fileOf[entry]].slice(place, place + 3);
    const href = hrefOfLine(file, Number(line));
    return { name: `${name}`, place: file.path, href, tenths: Number(tenths), isFunction: true };
  }
}

/**
 * @param {Sought} file or a class
 * @returns {Found}
 */
function describeFile(file) {
  const slash = file.path.lastIndexOf("/");
  return {
    name: file.name ?? file.path.slice(slash + 1),
    place: file.place ?? file.path.slice(0, Math.max(0, slash)),
    href: file.href,
    tenths: tenthsOf(file.counts[0], file.counts[1]),
    isFunction: false,
  };
}
