// Draws the file table's rows by filling copies of a sample, so that their markup stands only in the templates.

const DEEPEST_INDENT = 8;

class RowPainter {
  /**
   * @param {FileData} data
   * @param {ParentNode} section holds the table that is redrawn
   */
  constructor(data, section = document) {
    this.data = data;
    const sample = new DOMParser().parseFromString(data.sampleTable, "text/html");
    // The table of a folder in which nothing moved lacks the last columns, which are those of the movement.
    const columns = all(section, "thead th").length;
    if (all(sample, "thead th").length > columns) {
      for (const cell of all(sample, `td:nth-child(n + ${columns + 1})`)) cell.remove();
    }
    const [folder, file, emptyFile] = all(sample, "tbody tr");
    this.folder = folder;
    this.file = file;
    this.emptyCells = all(emptyFile, ".cov");
    this.total = first(sample, "tfoot tr") ?? folder;
  }

  /**
   * @param {Row} row
   * @param {number} depth
   * @param {boolean} open
   */
  draw(row, depth, open) {
    const line = this.filledCopy(row.children ? this.folder : this.file, row);
    first(line, ".d0")?.classList.replace("d0", `d${Math.min(depth, DEEPEST_INDENT)}`);
    first(line, ".name a")?.setAttribute("href", fromRoot(row.entry.href ?? ""));
    setText(line, ".name a", row.name);
    if (row.children) {
      line.classList.toggle("open", open);
      line.dataset.path = row.path;
      setText(line, ".name small", plural(row.files, "file"));
    } else if (row.entry.tag) {
      setText(line, ".tag", row.entry.tag);
    } else {
      first(line, ".tag")?.remove();
    }
    return line;
  }

  /**
   * The cells that follow the title of the total.
   * @param {Row} row
   */
  totalCells(row) {
    return all(this.filledCopy(this.total, row), "td").slice(1);
  }

  /**
   * @param {HTMLElement} sample
   * @param {Row} row
   */
  filledCopy(sample, row) {
    const line = document.importNode(sample, true);
    setText(line, ".num", GROUPED.format(missedIn(this.data, row)));
    fillCells(this.data, line, row.counts, this.emptyCells);
    for (const delta of all(line, ".delta")) fillChange(delta, row.entry.change);
    for (const spark of all(line, ".spark")) fillTrend(spark, row.entry.trend);
    return line;
  }
}

/**
 * @param {FileData} data
 * @param {HTMLElement} line
 * @param {number[]} counts covered and total, for each metric's cell in turn
 * @param {HTMLElement[]} emptyCells what stands for each cell when it has nothing to cover
 */
function fillCells(data, line, counts, emptyCells) {
  all(line, ".cov").forEach((cell, i) => {
    const [covered, total] = counts.slice(2 * i);
    if (total === 0) return cell.replaceWith(document.importNode(emptyCells[i], true));
    const tenths = tenthsOf(covered, total);
    setText(cell, "b", percentText(tenths));
    setText(cell, "small", `${GROUPED.format(covered)}/${GROUPED.format(total)}`);
    const bar = first(cell, "progress");
    bar?.classList.add(levelOf(data, tenths));
    bar?.setAttribute("value", `${tenths}`);
  });
}

/**
 * The user's template may have left the element out.
 * @param {ParentNode} scope
 * @param {string} selector
 * @param {string} text
 */
function setText(scope, selector, text) {
  first(scope, selector)?.replaceChildren(text);
}

/**
 * @param {HTMLElement} delta
 * @param {Entry["change"]} change
 */
function fillChange(delta, change) {
  if (!change) return delta.remove();
  delta.classList.add({ "+": "up", "-": "down", 0: "level" }[change.charAt(0)] ?? "new");
  delta.replaceChildren(change);
}

/**
 * @param {HTMLElement} spark
 * @param {Entry["trend"]} trend
 */
function fillTrend(spark, trend) {
  if (!trend) return spark.remove();
  const [points, summary] = trend;
  first(spark, "polyline")?.setAttribute("points", points);
  setText(spark, "title", summary);
}
