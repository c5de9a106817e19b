// Sorting by a click on a column's heading.

const NATURAL_ORDER = new Intl.Collator("en", { numeric: true });

/**
 * Turns headings into buttons. A first click puts the worst on top: names and coverage rise, other figures fall.
 * @param {HTMLElement[]} headings
 * @param {(heading: HTMLElement, rising: boolean) => void} sort
 */
function makeSortable(headings, sort) {
  for (const heading of headings) {
    const button = make("button", { type: "button" }, ...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => {
      const fallsFirst = heading.matches(".num:not([data-key=change]), .outline th:nth-child(n + 3):not(.share)");
      const rising = heading.ariaSort ? heading.ariaSort === "descending" : !fallsFirst;
      showSort(headings, heading, rising);
      sort(heading, rising);
    });
  }
}

/**
 * @param {HTMLElement[]} headings
 * @param {HTMLElement | undefined} sorted
 * @param {boolean} rising
 */
function showSort(headings, sorted, rising) {
  for (const heading of headings) heading.ariaSort = null;
  if (sorted) sorted.ariaSort = rising ? "ascending" : "descending";
}

/**
 * Orders two values of a column. What is missing, given as NaN, comes last either way.
 * @param {string | number} one
 * @param {string | number} other
 * @param {boolean} rising
 */
function compareValues(one, other, rising) {
  if (Number.isNaN(one) || Number.isNaN(other)) return Number(Number.isNaN(one)) - Number(Number.isNaN(other));
  const order =
    typeof one === "number" && typeof other === "number" ? one - other : NATURAL_ORDER.compare(`${one}`, `${other}`);
  return rising ? order : -order;
}

/** @param {HTMLTableCellElement} cell */
function valueOfCell(cell) {
  const text = cell.dataset.value ?? cell.textContent.trim();
  const share = cell.matches(".outline td + td") && /^(\d+)\/(\d+)$/.exec(text);
  if (share) return Number(share[1]) / Number(share[2]);
  return cell.matches(".num, .cov, .outline td + td") ? parseFloat(text.replaceAll(",", "")) : text;
}

/** @param {HTMLElement} table one whose rows are all on the page */
function setUpSorting(table) {
  const headings = all(table, "thead th");
  makeSortable(headings, (heading, rising) => {
    const column = headings.indexOf(heading);
    for (const body of /** @type {HTMLTableElement} */ (table).tBodies) {
      // A group's heading stays above its rows.
      const rows = Array.from(body.rows).filter((row) => !first(row, "th"));
      const keyed = rows.map((row) => ({ row, value: valueOfCell(row.cells[column]) }));
      keyed.sort((one, other) => compareValues(one.value, other.value, rising));
      for (const { row } of keyed) body.append(row);
    }
  });
}
