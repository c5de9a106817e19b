// Getting to the gaps of a file: the keys and buttons, the view of gaps only, and the strip.

const CONTEXT_LINES = 3;

/**
 * Runs of lines that were missed, ran in part or let a mutant live, as indexes. Only a covered line ends a run.
 * @param {HTMLElement} code
 * @param {HTMLElement[]} lines
 */
function findGaps(code, lines) {
  /** @type {Set<Element | null>} */
  const inGaps = new Set(all(code, ".m, .p, .gap").map((mark) => mark.closest("li")));
  /** @type {{start: number, end: number}[]} */
  const gaps = [];
  let running = false;
  lines.forEach((line, i) => {
    if (inGaps.has(line)) {
      if (running) gaps[gaps.length - 1].end = i;
      else gaps.push({ start: i, end: i });
      running = true;
    } else if (line.className.startsWith("c")) {
      running = false;
    }
  });
  return gaps;
}

class GapTools {
  /** @param {LineChoice} choice */
  constructor(choice) {
    this.choice = choice;
    this.lines = choice.lines;
    this.gaps = findGaps(choice.code, this.lines);
    this.position = make("output", {}, plural(this.gaps.length, "gap"));
    this.only = make("input", { type: "checkbox", class: "gaps-only", "aria-keyshortcuts": "g" });
    /** @type {Map<HTMLElement, HTMLElement[]>} Each fold, and the lines that it hides. */
    this.folds = new Map();
  }

  start() {
    const { page } = this.choice;
    if (this.gaps.length === 0) return;
    const previous = this.stepButton("‹", "Previous", "p", -1);
    const next = this.stepButton("›", "Next", "n", 1);
    first(page, ".tools")?.prepend(
      make("span", { class: "stepper" }, previous, this.position, next),
      make("label", { title: "Gaps only (g)" }, this.only, "Gaps only"),
    );
    this.only.addEventListener("change", () => this.foldOrUnfold());
    this.choice.reveal = (line) => this.folds.forEach((hidden, fold) => hidden.includes(line) && this.unfold(fold));
    document.addEventListener("keydown", (event) => {
      if (!isShortcut(event) || !page.offsetParent) return;
      if (event.key === "n" || event.key === "j") this.step(1);
      if (event.key === "p" || event.key === "k") this.step(-1);
      if (event.key === "g") this.only.click();
    });
  }

  /**
   * @param {string} sign
   * @param {string} name
   * @param {string} key
   * @param {number} direction
   */
  stepButton(sign, name, key, direction) {
    const attributes = { "aria-label": `${name} gap`, title: `${name} gap (${key})`, "aria-keyshortcuts": key };
    const button = make("button", attributes, sign);
    button.addEventListener("click", () => this.step(direction));
    return button;
  }

  /**
   * Goes on from the chosen line, and round the ends.
   * @param {number} direction
   */
  step(direction) {
    const starts = this.gaps.map((gap) => numberOf(this.lines[gap.start]));
    const from = this.choice.anchor;
    const next = starts.findIndex((start) => (direction > 0 ? start > from : start >= from));
    const place = (Math.max(next, 0) + (direction > 0 ? 0 : starts.length - 1)) % starts.length;
    this.choice.scrollTo(this.choice.choose(starts[place], numberOf(this.lines[this.gaps[place].end])));
    this.position.value = `Gap ${place + 1} of ${starts.length}`;
  }

  foldOrUnfold() {
    this.choice.page.classList.toggle("folded", this.only.checked);
    for (const fold of this.folds.keys()) this.unfold(fold);
    if (!this.only.checked) return;
    let from = 0;
    for (const gap of this.gaps) {
      this.fold(from, gap.start - CONTEXT_LINES);
      from = gap.end + CONTEXT_LINES + 1;
    }
    this.fold(from, this.lines.length);
  }

  /**
   * @param {number} from
   * @param {number} to the index after the last line to hide
   */
  fold(from, to) {
    if (to - from < 2) return;
    const hidden = this.lines.slice(from, to);
    const button = make("button", {}, `Show ${plural(hidden.length, "line")} without gaps`);
    const fold = make("li", { class: "fold" }, button);
    fold.addEventListener("click", () => this.unfold(fold));
    hidden[0].before(fold);
    for (const line of hidden) line.hidden = true;
    // A list does not count hidden items, so the line after them is told its number.
    this.lines[to]?.setAttribute("value", `${numberOf(this.lines[to])}`);
    this.folds.set(fold, hidden);
  }

  /** @param {HTMLElement} fold */
  unfold(fold) {
    for (const line of this.folds.get(fold) ?? []) line.hidden = false;
    this.folds.delete(fold);
    fold.remove();
  }
}

/**
 * Shows on the strip which lines are on the screen, and goes to the place that is clicked.
 * @param {LineChoice} choice
 * @param {Element} strip
 */
function setUpStrip(choice, strip) {
  const { lines, page } = choice;
  const thumb = makeSvg("rect", { width: "1" });
  strip.append(thumb);
  strip.addEventListener("click", (event) => {
    const box = strip.getBoundingClientRect();
    const share = (/** @type {MouseEvent} */ (event).clientY - box.top) / box.height;
    choice.scrollTo(lines[Math.min(lines.length - 1, Math.floor(share * lines.length))]);
  });
  const follow = () => {
    const code = first(page, ".code")?.getBoundingClientRect();
    const useful = code && code.height > innerHeight && !page.classList.contains("folded");
    thumb.setAttribute("y", useful ? `${(-100 * code.top) / code.height}%` : "0");
    thumb.setAttribute("height", useful ? `${Math.max(1, (100 * innerHeight) / code.height)}%` : "0");
  };
  addEventListener("scroll", follow, { passive: true });
  page.addEventListener("change", follow);
  requestAnimationFrame(follow);
}
