// The rows of the file table, worked out for a view: filtered, summed, nested and sorted.

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {string} path
 * @property {number[]} counts
 * @property {number} files
 * @property {Partial<FileEntry>} entry
 * @property {Map<string, Row>} [children] only a folder has them
 */

const FILTERS = ["filter", "component", "label", "min", "max", "hide"];

/** @param {URLSearchParams} view */
function isFiltered(view) {
  return FILTERS.some((name) => view.has(name));
}

/**
 * The files below a folder that pass the view's filters. Under a label, their figures are that label's.
 * @param {FileData} data
 * @param {string} folder
 * @param {URLSearchParams} view
 */
function matchingFiles(data, folder, view) {
  const prefix = folder && `${folder}/`;
  const words = (view.get("filter") ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  const component = view.get("component");
  const label = view.get("label");
  const passes = coverageTest(view);
  /** @type {Row[]} */
  const rows = [];
  for (const file of data.files) {
    if (!file.path.startsWith(prefix) || (component && !file.components?.includes(component))) continue;
    const name = file.path.slice(prefix.length);
    const counts = label ? file.labels?.find((part) => part.name === label)?.counts : file.counts;
    if (counts && passes(counts) && words.every((word) => name.toLowerCase().includes(word))) {
      const entry = label ? { href: file.href, tag: file.tag } : file;
      rows.push({ name, path: file.path, counts, files: 1, entry });
    }
  }
  return rows;
}

/**
 * @param {URLSearchParams} view
 * @returns {(counts: number[]) => boolean}
 */
function coverageTest(view) {
  const ranged = view.has("min") || view.has("max");
  const least = Number(view.get("min") ?? 0);
  const most = Number(view.get("max") ?? 100);
  const hideCovered = view.has("hide");
  return (counts) => {
    const percent = tenthsOf(counts[0], counts[1]) / 10;
    if (ranged && (percent < least || percent > most)) return false;
    return !hideCovered || counts.some((covered, i) => i % 2 === 0 && covered < counts[i + 1]);
  };
}

/**
 * Nests files in their folders, and sums each folder over the files that it is given.
 * @param {FileData} data
 * @param {string} folder
 * @param {Row[]} files
 * @param {boolean} whole false under a filter, when a folder's change and trend would be about other files
 */
function treeOf(data, folder, files, whole) {
  const entries = new Map(data.folders.map((entry) => [entry.path, entry]));
  /** @type {(name: string, path: string) => Row} */
  const folderRow = (name, path) => {
    const entry = (whole ? entries.get(path) : undefined) ?? { href: entries.get(path)?.href };
    return { name, path, counts: data.metrics.flatMap(() => [0, 0]), files: 0, entry, children: new Map() };
  };
  const top = folderRow("", folder);
  for (const file of files) {
    let parent = top;
    let start = folder ? folder.length + 1 : 0;
    addTo(top, file);
    for (let end; (end = file.path.indexOf("/", start + 1)) >= 0; start = end + 1) {
      const name = file.path.slice(start, end);
      const child = parent.children?.get(`${name}/`) ?? folderRow(name, file.path.slice(0, end));
      parent.children?.set(`${name}/`, child);
      addTo(child, file);
      parent = child;
    }
    parent.children?.set(file.path.slice(start), { ...file, name: file.path.slice(start) });
  }
  return top;
}

/**
 * @param {Row} folder
 * @param {Row} file
 */
function addTo(folder, file) {
  folder.files++;
  for (let i = 0; i < file.counts.length; i++) folder.counts[i] += file.counts[i];
}

/**
 * What a folder holds, with each chain of folders that hold only each other as one row.
 * @param {Row} folder
 */
function childrenOf(folder) {
  return Array.from(folder.children?.values() ?? [], (child) => {
    let row = child;
    while (row.children?.size === 1) {
      const [only] = row.children.values();
      if (!only.children) break;
      row = { ...only, name: `${row.name}/${only.name}` };
    }
    return row;
  });
}

/**
 * @param {FileData} data
 * @param {Row} row
 */
function missedIn(data, row) {
  return row.counts[2 * data.missedColumn + 1] - row.counts[2 * data.missedColumn];
}

/**
 * The view's column and direction. The address has them as `sort=name`, or `sort=-name` for falling.
 * @param {URLSearchParams} view
 */
function sortOf(view) {
  const sort = view.get("sort") ?? "-missed";
  return { key: sort.replace(/^-/, ""), rising: !sort.startsWith("-") };
}

/**
 * @param {FileData} data
 * @param {Row[]} rows
 * @param {URLSearchParams} view
 */
function sortedRows(data, rows, view) {
  const { key, rising } = sortOf(view);
  const at = 2 * data.metrics.indexOf(key);
  /** @param {Row} row */
  const valueOf = (row) => {
    if (at >= 0) return row.counts[at] / row.counts[at + 1];
    if (key === "change") return parseFloat(row.entry.change ?? "");
    return key === "name" ? row.name : missedIn(data, row);
  };
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort((one, other) => compareValues(one.value, other.value, rising) || (one.row.name < other.row.name ? -1 : 1))
    .map(({ row }) => row);
}
