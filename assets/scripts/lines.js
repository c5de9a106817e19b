// Choosing a line or a range of a listing, and copying its code.

/** @param {Element} line */
function numberOf(line) {
  return Number(line.id.slice(line.id.lastIndexOf("L") + 1));
}

/** The chosen lines of a file's page. They are kept in the address, as `#L4` or `#L4-L9`. */
class LineChoice {
  /**
   * @param {HTMLElement} page
   * @param {HTMLElement} code
   */
  constructor(page, code) {
    this.page = page;
    this.code = code;
    this.prefix = page.id ? `${page.id}-` : "";
    this.lines = all(code, "li");
    this.repository = first(page, ".repository");
    if (this.repository) this.repository.dataset.file = this.repository.getAttribute("href") ?? "";
    /** The line from which a shift-click extends; 0 if none is chosen. */
    this.anchor = 0;
    /** @type {(line: HTMLElement) => void} Brings back a line that is folded away. */
    this.reveal = () => {};
    code.addEventListener("click", (event) => this.click(event));
    code.addEventListener("mousedown", (event) => event.shiftKey && lineBeside(event) && event.preventDefault());
    addEventListener("hashchange", () => this.followAddress());
    this.followAddress();
  }

  followAddress() {
    const anchor = location.hash.slice(1);
    const range = anchor.startsWith(this.prefix) && /^L(\d+)(?:-L?(\d+))?$/.exec(anchor.slice(this.prefix.length));
    if (range) this.scrollTo(this.mark(Number(range[1]), Number(range[2] ?? range[1])));
  }

  /** @param {MouseEvent} event */
  click(event) {
    const line = lineBeside(event);
    if (line) this.choose(event.shiftKey && this.anchor ? this.anchor : numberOf(line), numberOf(line));
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  choose(from, to) {
    replaceAddress(`#${this.prefix}L${Math.min(from, to)}${from === to ? "" : `-L${Math.max(from, to)}`}`);
    return this.mark(from, to);
  }

  /**
   * Returns the first line of the range.
   * @param {number} from
   * @param {number} to
   * @returns {HTMLElement | undefined}
   */
  mark(from, to) {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    this.anchor = from;
    for (const line of all(this.page, ".chosen")) line.classList.remove("chosen");
    const chosen = this.lines.filter((line) => numberOf(line) >= low && numberOf(line) <= high);
    for (const line of chosen) line.classList.add("chosen");
    if (this.repository) {
      const facts = this.repository.dataset;
      facts.chosen = facts.lines?.replace("{first}", `${low}`).replace("{last}", `${high}`) ?? "";
      linkToRepository(this.repository);
    }
    return chosen[0];
  }

  /** @param {HTMLElement | undefined} line */
  scrollTo(line) {
    if (!line) return;
    this.reveal(line);
    line.scrollIntoView();
  }
}

/**
 * The line whose number or gutter the pointer is on.
 * @param {MouseEvent} event
 */
function lineBeside(event) {
  const list = targetOf(event, "ol")?.getBoundingClientRect();
  const line = list && document.elementFromPoint(list.right - 4, event.clientY)?.closest("li[id]");
  if (!line) return undefined;
  const codeStart = line.getBoundingClientRect().left + parseFloat(getComputedStyle(line).paddingLeft);
  return event.clientX < codeStart - 4 ? line : undefined;
}

/**
 * Browsers differ in what they copy from a list, so a selection within a listing is copied by hand.
 * @param {ClipboardEvent} event
 */
function copyOnlyCode(event) {
  const selection = getSelection();
  if (!selection || selection.isCollapsed) return;
  const range = selection.getRangeAt(0);
  const around = range.commonAncestorContainer;
  if (!(around instanceof Element ? around : around.parentElement)?.closest(".code")) return;
  const copy = range.cloneContents();
  for (const extra of all(copy, "small, details, .fold, .removed")) extra.remove();
  event.clipboardData?.setData("text/plain", copy.textContent);
  event.preventDefault();
}
