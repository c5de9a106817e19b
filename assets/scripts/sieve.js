// Rules out most entries of the search index by some bits each, without reading their names.

/**
 * @typedef {object} Probe a word, as the sieve looks for it
 * @property {number} all its letters, as bits
 * @property {number} repeated those that it has more than once
 * @property {number[]} letters each one's bit
 * @property {number[]} pairs for each letter, the slot of the pair that it ends
 */

/** An entry has 128 slots for the pairs of neighbouring letters in its text. */
const PAIR_WORDS = 4;
/** A text is cut into eighths, which tell roughly in what order its letters come. */
const EIGHTHS = 8;
const LETTERS = 32;

/**
 * The letters a to z have a bit each, and so has the slash, which only paths have. All else shares five bits.
 * @param {number} code
 */
function bitOf(code) {
  if (code >= 97 && code <= 122) return 1 << (code - 97);
  return code === 47 ? 1 << 26 : 1 << (27 + (code % 5));
}

/**
 * @param {number} before
 * @param {number} code
 */
function pairSlot(before, code) {
  return Math.imul((before << 16) | code, 0x9e3779b1) >>> 25;
}

/**
 * @param {string} word
 * @returns {Probe}
 */
function probeFor(word) {
  const codes = word.split("").map((character) => character.charCodeAt(0));
  const letters = codes.map(bitOf);
  return {
    all: letters.reduce((all, letter) => all | letter),
    repeated: letters.reduce((all, letter, i) => (letters.indexOf(letter) < i ? all | letter : all), 0),
    letters,
    pairs: codes.map((code, i) => pairSlot(codes[i - 1] ?? 0, code)),
  };
}

/** It may let through an entry that scores too little, but never holds back one that scores enough. */
class Sieve {
  /** @param {number} size */
  constructor(size) {
    this.letters = new Int32Array(size);
    this.repeated = new Int32Array(size);
    /** For each entry and letter, the eighths that have it. */
    this.eighths = new Uint8Array(size * LETTERS);
    this.pairs = new Int32Array(size * PAIR_WORDS);
    /** The letters that follow and precede punctuation, and those that start any part, as a capital does. */
    this.afterMarks = new Int32Array(size);
    this.beforeMarks = new Int32Array(size);
    this.partStarts = new Int32Array(size);
    this.penalties = new Int32Array(size);
  }

  /**
   * @param {number} entry
   * @param {string} spelt a function's name or a file's path
   * @param {string} text the same in lower case
   * @param {number} penalty the least that a match loses of its kind's worth
   */
  add(entry, spelt, text, penalty) {
    this.penalties[entry] = penalty;
    let before = 0;
    let letterBefore = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const letter = bitOf(code);
      const slot = pairSlot(before, code);
      this.repeated[entry] |= this.letters[entry] & letter;
      this.letters[entry] |= letter;
      this.eighths[entry * LETTERS + Math.clz32(letter)] |= 1 << ((i * EIGHTHS) / text.length);
      this.pairs[entry * PAIR_WORDS + (slot >> 5)] |= 1 << slot;
      if (isMark(before)) this.afterMarks[entry] |= letter;
      if (isMark(code)) this.beforeMarks[entry] |= letterBefore;
      if (i === 0 || startsPart(spelt, text, i)) this.partStarts[entry] |= letter;
      before = code;
      letterBefore = letter;
    }
    this.beforeMarks[entry] |= letterBefore;
  }

  /**
   * The next entry that may beat the floor; the number of entries if none may.
   * @param {number} from
   * @param {Probe} probe
   * @param {boolean} scattered which kinds of match are looked for
   * @param {number} floor
   */
  next(from, probe, scattered, floor) {
    const { letters, repeated, penalties } = this;
    let entry = from;
    for (; entry < letters.length; entry++) {
      if ((probe.all & ~letters[entry]) | (probe.repeated & ~repeated[entry])) continue;
      const least = floor + penalties[entry];
      if (scattered ? this.mayBeScattered(entry, probe, least) : this.mayBeInOnePiece(entry, probe, least)) break;
    }
    return entry;
  }

  /**
   * @param {number} entry
   * @param {Probe} probe
   * @param {number} least a worth to beat
   */
  mayBeInOnePiece(entry, probe, least) {
    const { letters } = probe;
    const atStart = this.beforeMarks[entry] & letters[letters.length - 1] ? WHOLE_NAME : NAME_START;
    let may = (this.afterMarks[entry] & letters[0] ? atStart : IN_NAME) > least;
    for (let i = 1; may && i < letters.length; i++) may = this.pairBit(entry, probe.pairs[i]) !== 0;
    return may;
  }

  /**
   * @param {number} entry
   * @param {Probe} probe
   * @param {number} least a worth to beat
   */
  mayBeScattered(entry, probe, least) {
    const { letters, pairs } = probe;
    const lowest = SCATTERED_IN_NAME - MOST_PENALTY + this.penalties[entry];
    let strayCount = 0;
    // The eighths in which the next letter may lie: the first that has the letter before, and all after it.
    let open = -1;
    // The loop has no early way out, since the processor could not foresee it.
    for (let i = 0; i < letters.length; i++) {
      strayCount += Number(((this.partStarts[entry] & letters[i]) | this.pairBit(entry, pairs[i])) === 0);
      const places = this.eighths[entry * LETTERS + Math.clz32(letters[i])] & open;
      open = -(places & -places) | 0;
    }
    return open !== 0 && Math.max(SCATTERED_IN_NAME - STRAY_PENALTY * strayCount, lowest) > least;
  }

  /**
   * @param {number} entry
   * @param {number} slot
   */
  pairBit(entry, slot) {
    return this.pairs[entry * PAIR_WORDS + (slot >> 5)] & (1 << slot);
  }
}
