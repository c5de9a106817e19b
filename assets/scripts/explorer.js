// The file table. It comes complete in the page, and is redrawn here once a reader filters, sorts or opens a folder.

class Explorer {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.folder = section.dataset.folder ?? "";
    this.controls = new TableControls(section, () => this.redraw());
    this.view = this.controls.view;
    /** The folders that are open. Under a filter all are, and the folders in `closed` are the exceptions. */
    this.opened = new Set(all(section, "tr.open").map((row) => row.dataset.path ?? ""));
    /** @type {Set<string>} */
    this.closed = new Set();
  }

  start() {
    all(this.section, "tr.folder").forEach(addTwist);
    this.section.addEventListener("click", (event) => {
      const path = targetOf(event, ".twist")?.closest("tr")?.dataset.path;
      if (path !== undefined) this.toggle(path);
    });
    this.controls.start();
  }

  /** @param {string} path */
  async toggle(path) {
    const exceptions = isFiltered(this.view) ? this.closed : this.opened;
    if (!exceptions.delete(path)) exceptions.add(path);
    await this.redraw();
    const row = all(this.section, "tr.folder").find((each) => each.dataset.path === path);
    if (row) first(row, ".twist")?.focus();
  }

  async redraw() {
    const data = await loadData("files").catch((fault) => this.controls.showFault(fault));
    if (!data) return;
    const files = matchingFiles(data, this.folder, this.view);
    const tree = treeOf(data, this.folder, files, !isFiltered(this.view));
    const rows =
      this.view.get("view") === "flat"
        ? sortedRows(data, files, this.view).map((row) => ({ row, depth: 0 }))
        : this.visibleRows(data, tree, 0);
    const painter = new RowPainter(data, this.section);
    first(this.section, "tbody")?.replaceChildren(
      ...rows.slice(0, this.controls.limit).map(({ row, depth }) => painter.draw(row, depth, this.isOpen(row))),
    );
    all(this.section, "tr.folder").forEach(addTwist);
    // The title's cell stays in the page, so that a screen reader announces its new text.
    const [title, ...figures] = all(this.section, "tfoot td");
    title.firstChild?.replaceWith(isFiltered(this.view) ? "Matching " : "Total ");
    setText(title, "small", plural(tree.files, "file"));
    for (const cell of figures) cell.remove();
    title.after(...painter.totalCells(tree));
    this.controls.offerMore(rows.length);
  }

  /**
   * @param {FileData} data
   * @param {Row} folder
   * @param {number} depth
   * @returns {{row: Row, depth: number}[]}
   */
  visibleRows(data, folder, depth) {
    return sortedRows(data, childrenOf(folder), this.view).flatMap((row) => [
      { row, depth },
      ...(this.isOpen(row) ? this.visibleRows(data, row, depth + 1) : []),
    ]);
  }

  /** @param {Row} row */
  isOpen(row) {
    return Boolean(row.children) && (isFiltered(this.view) ? !this.closed.has(row.path) : this.opened.has(row.path));
  }
}

/** @param {HTMLElement} row a folder's */
function addTwist(row) {
  const label = `Contents of ${row.dataset.path}`;
  const open = String(row.classList.contains("open"));
  first(row, ".name")?.prepend(make("button", { class: "twist", "aria-label": label, "aria-expanded": open }));
}
