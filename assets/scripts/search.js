// The search dialog, which `/` or Ctrl-K opens on any page.

const SEARCH_HINT = "↑ ↓ to choose, Enter to open, Esc to close";

class SearchDialog {
  constructor() {
    const label = "Search files, classes and functions";
    this.input = make("input", {
      type: "text",
      role: "combobox",
      placeholder: label,
      autocomplete: "off",
      spellcheck: "false",
      "aria-label": label,
      "aria-controls": "search-results",
      "aria-autocomplete": "list",
      "aria-expanded": "false",
    });
    this.list = make("div", { id: "search-results", role: "listbox", "aria-label": "Results", hidden: "" });
    this.status = make("p", { role: "status" }, "Loading…");
    this.dialog = make("dialog", { class: "search", "aria-label": "Search" }, this.input, this.list, this.status);
    this.chosen = 0;
    /** @type {Promise<SearchIndex> | undefined} */
    this.index = undefined;
    document.body.append(this.dialog);
    this.input.addEventListener("input", () => this.update());
    this.input.addEventListener("keydown", (event) => this.press(event));
    this.dialog.addEventListener("click", (event) => {
      if (event.target === this.dialog || targetOf(event, "a")) this.dialog.close();
    });
  }

  open() {
    if (!this.dialog.open) this.dialog.showModal();
    this.input.select();
    this.update();
  }

  async update() {
    this.index ??= Promise.all([loadData("files"), loadData("functions"), loadData("units")]).then(
      ([files, functions, units]) => new SearchIndex(files, functions, soughtClasses(files, units)),
    );
    const index = await this.index.catch((/** @type {Error} */ fault) => {
      this.index = undefined;
      this.status.textContent = fault.message;
    });
    if (!index) return;
    const words = this.input.value.toLowerCase().replaceAll("\\", "/").split(/\s+/).filter(Boolean);
    const results = words.length > 0 ? index.find(words) : [];
    this.list.replaceChildren(...results.map((found, i) => drawResult(index.data, found, words, i)));
    this.list.hidden = results.length === 0;
    this.input.ariaExpanded = String(results.length > 0);
    this.status.textContent = words.length > 0 && results.length === 0 ? "Nothing matches." : SEARCH_HINT;
    this.choose(0);
  }

  /** @param {number} place */
  choose(place) {
    const options = all(this.list, "a");
    this.chosen = options.length > 0 ? (place + options.length) % options.length : 0;
    options.forEach((option, i) => (option.ariaSelected = String(i === this.chosen)));
    this.input.setAttribute("aria-activedescendant", options[this.chosen]?.id ?? "");
    options[this.chosen]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  async press(event) {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      this.choose(this.chosen + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      // A quick typist may be ahead of the index.
      if (this.list.hidden) await this.update();
      all(this.list, "a")[this.chosen]?.click();
    }
  }
}

/**
 * @param {FileData} data
 * @param {Found} found
 * @param {string[]} words
 * @param {number} place
 */
function drawResult(data, found, words, place) {
  return make(
    "a",
    { id: `search-result-${place}`, role: "option", tabindex: "-1", href: fromRoot(found.href) },
    make("span", { class: found.isFunction ? "function" : "" }, ...marked(found.name, words[words.length - 1])),
    make("small", {}, found.place),
    make("b", { class: levelOf(data, found.tenths) }, percentText(found.tenths)),
  );
}

/**
 * A name with the word's letters marked: in one piece if it can be.
 * @param {string} name
 * @param {string} word
 * @returns {(Node | string)[]}
 */
function marked(name, word) {
  const lower = name.toLowerCase();
  if (lower.length !== name.length || !isScatteredIn(lower, word)) return [name];
  const parts = [];
  let written = 0;
  for (const piece of lower.includes(word) ? [word] : word) {
    const at = lower.indexOf(piece, written);
    if (at < 0) return [name];
    parts.push(name.slice(written, at), make("mark", {}, name.slice(at, at + piece.length)));
    written = at + piece.length;
  }
  return [...parts, name.slice(written)];
}

function setUpSearch() {
  /** @type {SearchDialog | undefined} */
  let dialog;
  const open = () => (dialog ??= new SearchDialog()).open();
  document.addEventListener("click", (event) => targetOf(event, ".find") && open());
  document.addEventListener("keydown", (event) => {
    if ((event.key === "/" && isShortcut(event)) || (event.key === "k" && (event.ctrlKey || event.metaKey))) {
      event.preventDefault();
      open();
    }
  });
}
