// The filters and headings of a table that a script redraws. What the reader chose is kept in the address.

const FIRST_ROWS = 200;

class TableControls {
  /**
   * @param {HTMLElement} section
   * @param {() => void} redraw
   */
  constructor(section, redraw) {
    this.redraw = redraw;
    this.form = /** @type {HTMLFormElement} */ (first(section, "form"));
    this.more = /** @type {HTMLElement} */ (first(section, ".more"));
    this.headings = all(section, "th[data-key]");
    this.view = new URLSearchParams(location.search);
    /** How many rows are drawn. */
    this.limit = FIRST_ROWS;
  }

  start() {
    makeSortable(this.headings, (heading, rising) => this.set("sort", (rising ? "" : "-") + heading.dataset.key));
    this.form.addEventListener("submit", (event) => event.preventDefault());
    for (const field of /** @type {HTMLInputElement[]} */ (all(this.form, "[name]"))) {
      const box = field.type === "checkbox";
      if (box) field.checked = this.view.has(field.name);
      else field.value = this.view.get(field.name) ?? "";
      field.addEventListener("input", () => this.set(field.name, box && !field.checked ? "" : field.value));
    }
    if (isFiltered(this.view) || this.view.has("sort") || this.view.has("view")) {
      const { key, rising } = sortOf(this.view);
      const sorted = this.headings.find((heading) => heading.dataset.key === key);
      showSort(this.headings, sorted, rising);
      this.redraw();
    }
  }

  /**
   * @param {string} name
   * @param {string} value empty for the default
   */
  set(name, value) {
    if (value) this.view.set(name, value);
    else this.view.delete(name);
    const address = new URL(location.href);
    address.search = this.view.toString();
    replaceAddress(address.href);
    this.limit = FIRST_ROWS;
    this.redraw();
  }

  /** @param {Error} fault */
  showFault(fault) {
    this.more.replaceChildren(fault.message);
  }

  /** @param {number} rows how many there are, drawn or not */
  offerMore(rows) {
    if (rows <= this.limit) return this.more.replaceChildren();
    const button = make("button", { type: "button" }, `Show more (${plural(rows - this.limit, "row")} left)`);
    button.addEventListener("click", () => {
      this.limit *= 2;
      this.redraw();
    });
    this.more.replaceChildren(button);
  }
}
