// A list of functions, modules, packages or classes. The page holds its first rows, and the data has all of them.

/**
 * @typedef {object} ListRow
 * @property {string} name
 * @property {string} place where it lies
 * @property {string} text what the filter reads besides the place, in lower case
 * @property {string} placeText the whole place in lower case, which many rows share
 * @property {number[]} counts covered and total, for each metric's cell in turn
 * @property {number} missed
 */

/**
 * @template {ListRow} Item
 * @typedef {object} ListContent
 * @property {FileData} data
 * @property {Item[]} rows in the order that settles ties
 * @property {string[]} metrics the keys of the metrics' columns
 * @property {(row: Item, key: string) => string | number} valueOf for the columns that only this list has
 * @property {(line: HTMLElement, row: Item) => void} fill the link and those columns
 */

/** @template {ListRow} Item */
class LongList {
  /**
   * @param {HTMLElement} section
   * @param {(section: HTMLElement) => Promise<ListContent<Item>>} load
   */
  constructor(section, load) {
    this.section = section;
    this.load = load;
    this.controls = new TableControls(section, () => this.redraw());
    /** @type {Promise<ListContent<Item>> | undefined} */
    this.content = undefined;
  }

  start() {
    this.controls.form.hidden = false;
    // The links to further pages stay until the reader sorts or filters.
    if (!first(this.controls.more, "nav")) this.controls.offerMore(Number(this.section.dataset.rows));
    this.controls.start();
  }

  async redraw() {
    const content = await (this.content ??= this.load(this.section)).catch((fault) => {
      this.content = undefined;
      this.controls.showFault(fault);
    });
    if (!content) return;
    const { view, limit } = this.controls;
    const rows = matchingRows(content.rows, view);
    const samples = /** @type {HTMLTemplateElement} */ (first(this.section, "template")).content;
    const [sample, empty] = all(samples, "tr");
    const lines = firstInOrder(rows, limit, orderOf(content, view)).map((row) => {
      const line = document.importNode(sample, true);
      setText(line, ".name a", row.name);
      setText(line, ".path", row.place);
      setText(line, ".num", GROUPED.format(row.missed));
      fillCells(content.data, line, row.counts, all(empty, ".cov"));
      content.fill(line, row);
      return line;
    });
    first(this.section, "tbody")?.replaceChildren(...lines);
    setText(this.section, "output", isFiltered(view) ? `${GROUPED.format(rows.length)} matching` : "");
    this.controls.offerMore(rows.length);
  }
}

/**
 * @template {ListRow} Item
 * @param {Item[]} rows
 * @param {URLSearchParams} view
 */
function matchingRows(rows, view) {
  const words = (view.get("filter") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const passes = coverageTest(view);
  return rows.filter(
    (row) => passes(row.counts) && words.every((word) => row.text.includes(word) || row.placeText.includes(word)),
  );
}

/**
 * @template {ListRow} Item
 * @param {ListContent<Item>} content
 * @param {URLSearchParams} view
 * @returns {(one: Item, other: Item) => number}
 */
function orderOf(content, view) {
  const { key, rising } = sortOf(view);
  const at = 2 * content.metrics.indexOf(key);
  /** @param {Item} row */
  const valueOf = (row) => {
    if (at >= 0) return row.counts[at] / row.counts[at + 1];
    if (key === "name") return row.name;
    return key === "missed" ? row.missed : content.valueOf(row, key);
  };
  return (one, other) => compareValues(valueOf(one), valueOf(other), rising);
}

/**
 * What a stable sort would put first. Most rows are compared only once, with the last that is still in the running.
 * @template Item
 * @param {Item[]} rows
 * @param {number} count
 * @param {(one: Item, other: Item) => number} order
 */
function firstInOrder(rows, count, order) {
  /** @type {Item[]} */
  const best = [];
  /** @type {Item | undefined} */
  let last;
  for (const row of rows) {
    if (last && order(row, last) >= 0) continue;
    best.push(row);
    if (best.length === 2 * count) {
      best.sort(order).length = count;
      last = best[count - 1];
    }
  }
  return best.sort(order).slice(0, count);
}

/**
 * @param {FileEntry} file
 * @param {number} line 0 for the file's top
 */
function hrefOfLine(file, line) {
  return line ? `${file.href}${file.href.startsWith("#") ? "-" : "#"}L${line}` : file.href;
}
