// Starts everything, and in the single file shows the page that the address names.

/** @param {HTMLElement} page */
function setUpPage(page) {
  all(page, ".theme").forEach(setUpTheme);
  all(page, "table[data-sortable]").forEach(setUpSorting);
  all(page, "[data-badge]").forEach(setUpBadge);
  if (first(page, "[data-run], [data-movement]")) showRun(page);
  if (page.matches(".portfolio-page")) countAgesToToday(page);
  all(page, ".explorer").forEach((section) => new Explorer(section).start());
  all(page, ".function-list").forEach((section) => new LongList(section, loadFunctions).start());
  all(page, ".unit-list").forEach((section) => new LongList(section, loadUnits).start());
  for (const code of all(page, ".reading .code")) {
    const choice = new LineChoice(page, code);
    new GapTools(choice).start();
    all(page, ".strip").forEach((strip) => setUpStrip(choice, strip));
  }
}

function routeSingleFile() {
  const siteTitle = document.title;
  const pages = all(document, ".single > .page");
  const ready = new Set();
  const route = () => {
    const anchor = location.hash.slice(1);
    const target = document.getElementById(anchor.replace(/(-L\d+)-L?\d+$/, "$1"));
    const page = pages.find((each) => each.contains(target)) ?? pages[0];
    if (page.classList.contains("current")) return;
    // A table's view belongs to the page that it was chosen on.
    if (ready.size > 0) replaceAddress(location.pathname + location.hash);
    first(document, ".page.current")?.classList.remove("current");
    page.classList.add("current");
    document.title = page.dataset.title ? `${page.dataset.title} · ${siteTitle}` : siteTitle;
    (target ?? page).scrollIntoView();
    if (!ready.has(page)) setUpPage(page);
    ready.add(page);
  };
  document.body.classList.add("routed");
  addEventListener("hashchange", route);
  route();
}

// This much runs before the first paint, so that nothing flashes.
document.documentElement.classList.add("js");
applyTheme();

document.addEventListener("DOMContentLoaded", () => {
  if (!first(document, ".preview, .portfolio-page")) setUpSearch();
  document.addEventListener("copy", copyOnlyCode);
  if (document.body.classList.contains("single")) routeSingleFile();
  else all(document, ".page").forEach(setUpPage);
});
