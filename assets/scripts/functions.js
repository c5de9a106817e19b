// The rows of the function index. Names and lines come from search's data, so that they stand in the site once.

/**
 * @typedef {object} FunctionDetail
 * @property {string} owner its class
 * @property {FileEntry} file
 * @property {number} line
 * @property {boolean} withLines false if only whether it ran is known, which `counts` then tells
 * @property {number} complexity NaN if unknown
 * @property {number} crap NaN if unknown
 * @property {boolean} risky
 *
 * @typedef {ListRow & FunctionDetail} FunctionRow
 */

const FIGURES_OF_A_FUNCTION = 6;

/** @returns {Promise<ListContent<FunctionRow>>} */
async function loadFunctions() {
  const [data, names, figures] = await Promise.all([loadData("files"), loadData("functions"), loadData("figures")]);
  return {
    data,
    rows: data.files.flatMap((file, i) => functionsOf(file, names[i], figures[i])),
    metrics: ["lines", "branches"],
    valueOf: (row, key) => ({ class: row.owner || NaN, complexity: row.complexity, crap: row.crap })[key] ?? NaN,
    fill: fillFunction,
  };
}

/**
 * @param {FileEntry} file
 * @param {(string | number)[]} names
 * @param {(string | number)[]} figures
 */
function functionsOf(file, names, figures) {
  const fileName = file.path.slice(file.path.lastIndexOf("/") + 1);
  const placeText = file.path.toLowerCase();
  /** @type {FunctionRow[]} */
  const rows = [];
  let owner = "";
  for (let place = 0, at = 0; place < names.length; place += 3, at += FIGURES_OF_A_FUNCTION) {
    if (typeof figures[at] === "string") owner = `${figures[at++]}`;
    const counts = /** @type {number[]} */ (figures.slice(at, at + FIGURES_OF_A_FUNCTION));
    const [complexity, crapTenths] = counts.splice(4);
    const withLines = counts[1] > 0;
    const tenths = Number(names[place + 2]);
    if (!withLines && tenths >= 0) counts.splice(0, 2, Math.sign(tenths), 1);
    const name = withoutOwner(`${names[place]}`, owner);
    rows.push({
      name,
      place: fileName,
      text: (owner ? `${owner}.${name}` : name).toLowerCase(),
      placeText,
      counts,
      missed: counts[1] - counts[0],
      owner,
      file,
      line: Number(names[place + 1]),
      withLines,
      complexity: complexity || NaN,
      crap: Math.abs(crapTenths) / 10 || NaN,
      risky: crapTenths < 0,
    });
  }
  return rows;
}

/**
 * As FunctionRow.java does it.
 * @param {string} name
 * @param {string} owner
 */
function withoutOwner(name, owner) {
  const rest = owner && name.startsWith(owner) && /^(?:\.|::|#)(.+)/s.exec(name.slice(owner.length));
  return rest ? rest[1] : name;
}

/**
 * @param {HTMLElement} line
 * @param {FunctionRow} row
 */
function fillFunction(line, row) {
  first(line, ".name a")?.setAttribute("href", fromRoot(hrefOfLine(row.file, row.line)));
  first(line, ".path")?.setAttribute("title", row.file.path);
  setText(line, ".owner", row.owner);
  setText(line, ".complexity", row.complexity ? `${row.complexity}` : "");
  setText(line, ".crap", row.crap ? row.crap.toFixed(1) : "");
  first(line, ".crap")?.classList.toggle("high", row.risky);
  if (!row.withLines) {
    setText(line, ".num", "");
    setText(line, ".cov small", row.missed > 0 ? "never ran" : "ran");
  }
}
