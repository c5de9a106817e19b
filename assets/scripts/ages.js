// The portfolio's ages. The page is written without a look at the clock, so they are brought up to date here.

const DAY_IN_MILLISECONDS = 86_400_000;

/** @param {HTMLElement} page */
function countAgesToToday(page) {
  for (const age of all(page, ".age")) {
    const elapsed = Date.now() - Date.parse(age.getAttribute("datetime") ?? "");
    age.textContent = plural(Math.max(0, Math.floor(elapsed / DAY_IN_MILLISECONDS)), "day");
  }
  first(page, ".as-of")?.remove();
}
