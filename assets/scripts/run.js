// Adds to a steady page what differs in every run, which the page leaves out so that it keeps its bytes.
// RunData.java writes it.

/**
 * @typedef {{text: string, href: string, place: number}} PassingLink a link to a page that not every run has
 *
 * @typedef {object} Run
 * @property {string} date
 * @property {string} commit
 * @property {string} shortCommit
 * @property {PassingLink[]} tabs
 * @property {PassingLink[]} footer
 * @property {{path: string, changes: Record<string, string>, trend?: Entry["trend"]}[]} moved
 */

/** @param {HTMLElement} page */
async function showRun(page) {
  const run = await loadData("run");
  for (const stamp of all(page, "[data-run]")) {
    stamp.append(...[run.date, run.shortCommit].filter(Boolean).map((fact) => ` · ${fact}`));
    addPassingLinks(first(page, ".top nav"), run.tabs);
    addPassingLinks(stamp.parentElement, run.footer);
  }
  for (const totals of all(page, "[data-movement]")) showMovement(totals, run);
  for (const link of all(page, "[data-at-commit]")) {
    link.dataset.file = link.dataset.atCommit?.replace("{commit}", run.commit);
    linkToRepository(link);
  }
}

/**
 * The run's commit and the reader's choice of lines may become known in either order, so the link keeps both.
 * @param {HTMLElement} link
 */
function linkToRepository(link) {
  link.setAttribute("href", link.dataset.file + (link.dataset.chosen ?? ""));
}

/**
 * @param {HTMLElement | null} list
 * @param {PassingLink[]} links
 */
function addPassingLinks(list, links) {
  for (const { text, href, place } of links) {
    list?.insertBefore(make("a", { href: fromRoot(href) }, text), list.children.item(place));
  }
}

/**
 * @param {HTMLElement} totals
 * @param {Run} run
 */
function showMovement(totals, run) {
  const file = run.moved.find((each) => each.path === totals.dataset.movement);
  for (const [metric, change] of Object.entries(file?.changes ?? {})) {
    const delta = make("span", { class: "delta" });
    fillChange(delta, change);
    first(totals, `[data-metric="${metric}"] dd`)?.append(" ", delta);
  }
  if (!file?.trend) return;
  const box = { class: "spark", viewBox: "0 0 100 20", preserveAspectRatio: "none", role: "img" };
  const [points, summary] = file.trend;
  first(totals, "dd")?.append(makeSvg("svg", box, makeSvg("title", {}, summary), makeSvg("polyline", { points })));
}
