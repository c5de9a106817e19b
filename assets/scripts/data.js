// The project's files, functions and classes, loaded on first use. ScriptData.java writes them.

/**
 * @typedef {object} Entry a file or folder
 * @property {string} path
 * @property {string} href from the site's folder
 * @property {string} [change]
 * @property {[points: string, summary: string]} [trend]
 *
 * @typedef {object} FileDetail
 * @property {number[]} counts covered and total, for each metric in turn
 * @property {string[]} [components]
 * @property {{name: string, counts: number[]}[]} [labels]
 * @property {string} [tag] "carried" or "estimated"
 *
 * @typedef {Entry & FileDetail} FileEntry
 *
 * @typedef {object} FileData
 * @property {string[]} metrics the headline first
 * @property {number} missedColumn the metric whose misses are counted
 * @property {{name: string, from: number}[]} levels rising, each from a percentage in tenths
 * @property {string} sampleTable what sample-table.ftlh gave
 * @property {FileEntry[]} files
 * @property {Entry[]} folders
 *
 * @typedef {object} Data
 * @property {FileData} files
 * @property {(string | number)[][]} functions for each file, every function's name, line and percentage in tenths
 * @property {(string | number)[][]} figures the rest of what the function index shows, in the same order
 * @property {UnitData} units
 * @property {Run} run
 */

/** @type {Map<string, Promise<unknown>>} */
const requestedData = new Map();
/** @type {Map<string, (data: unknown) => void>} */
const awaitedData = new Map();

/**
 * What a data script calls.
 * @param {string} name
 * @param {unknown} data
 */
function canopyData(name, data) {
  awaitedData.get(name)?.(data);
}

/**
 * @template {keyof Data} Name
 * @param {Name} name
 * @returns {Promise<Data[Name]>}
 */
function loadData(name) {
  if (!requestedData.has(name)) {
    const request = new Promise((resolve, reject) => {
      const embedded = document.getElementById(`data-${name}`);
      if (embedded) return resolve(JSON.parse(embedded.textContent));
      awaitedData.set(name, resolve);
      const script = make("script", { src: fromRoot(`assets/${name}.js`), charset: "utf-8" });
      script.addEventListener("error", () => {
        requestedData.delete(name);
        reject(new Error(`assets/${name}.js could not be loaded.`));
      });
      document.head.append(script);
    });
    requestedData.set(name, request);
  }
  return /** @type {Promise<Data[Name]>} */ (requestedData.get(name));
}

/** @param {string} href */
function fromRoot(href) {
  return (first(document, ".page")?.dataset.root ?? "") + href;
}

/**
 * The percentage in tenths, rounded as Percent.java does: 100 only if nothing is missed, 0 only if nothing is covered.
 * It is -1 with nothing to cover.
 * @param {number} covered
 * @param {number} total
 */
function tenthsOf(covered, total) {
  if (total === 0) return -1;
  if (covered === 0 || covered === total) return covered === 0 ? 0 : 1000;
  return Math.max(1, Math.min(999, Math.floor((covered * 2000 + total) / (total * 2))));
}

/** @param {number} tenths */
function percentText(tenths) {
  return tenths < 0 ? "" : `${(tenths / 10).toFixed(1)}%`;
}

/**
 * @param {FileData} data
 * @param {number} tenths
 */
function levelOf(data, tenths) {
  return data.levels.filter((level) => level.from <= tenths).at(-1)?.name ?? "none";
}
