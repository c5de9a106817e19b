// The rows of a list of modules, packages or classes, and the classes that search finds. UnitData.java writes them.

/**
 * @typedef {object} Unit
 * @property {string} name a class's is without its package
 * @property {number} parent its index in the level above; -1 for a module
 * @property {number[]} counts
 * @property {string} [href] its own page, if it has one
 * @property {string} [size] such as "3 classes"
 * @property {number} [file] without a page, the index of its file
 * @property {number} [line] where it starts in that file
 * @property {string} [within] the place of what it holds
 * @property {boolean} [isFile] whether it is a file for which no report names a class
 * @property {Entry["change"]} [change]
 * @property {Entry["trend"]} [trend]
 *
 * @typedef {Record<string, Unit[]>} UnitData by level: "module", "package" and "class"
 * @typedef {ListRow & {unit: Unit}} UnitRow
 */

/**
 * @param {HTMLElement} section
 * @returns {Promise<ListContent<UnitRow>>}
 */
async function loadUnits(section) {
  const [data, units] = await Promise.all([loadData("files"), loadData("units")]);
  const level = section.dataset.level ?? "";
  const parent = Number(section.dataset.parent);
  const parents = units[level === "class" ? "package" : "module"];
  const rows = units[level]
    .filter((unit) => parent < 0 || unit.parent === parent)
    .map((unit) => {
      const place = parent < 0 ? (parents[unit.parent]?.within ?? "") : "";
      const { name, counts } = unit;
      const missed = counts[2 * data.missedColumn + 1] - counts[2 * data.missedColumn];
      const text = (level === "class" ? `${parents[unit.parent].name}.${name}` : name).toLowerCase();
      return { name, place, text, placeText: place.toLowerCase(), counts, missed, unit };
    });
  return {
    data,
    rows,
    metrics: data.metrics,
    valueOf: (row) => parseFloat(row.unit.change ?? ""),
    fill: (line, row) => fillUnit(data, line, row),
  };
}

/**
 * @param {FileData} data
 * @param {HTMLElement} line
 * @param {UnitRow} row
 */
function fillUnit(data, line, { unit, place }) {
  first(line, ".name a")?.setAttribute("href", fromRoot(hrefOfUnit(data, unit)));
  if (unit.size) setText(line, ".size", unit.size);
  else first(line, ".size")?.remove();
  if (!place) first(line, ".path")?.remove();
  for (const delta of all(line, ".delta")) fillChange(delta, unit.change);
  for (const spark of all(line, ".spark")) fillTrend(spark, unit.trend);
}

/**
 * @param {FileData} data
 * @param {Unit} unit
 */
function hrefOfUnit(data, unit) {
  return unit.href ?? hrefOfLine(data.files[unit.file ?? 0], unit.line ?? 0);
}

/**
 * @param {FileData} data
 * @param {UnitData} units
 * @returns {Sought[]}
 */
function soughtClasses(data, units) {
  return units.class
    .filter((unit) => !unit.isFile)
    .map((unit) => {
      const { name, within } = units.package[unit.parent];
      return {
        path: `${name}.${unit.name}`,
        name: unit.name,
        place: `class in ${within || name}`,
        href: hrefOfUnit(data, unit),
        counts: unit.counts,
      };
    });
}
