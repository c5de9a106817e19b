// The switch between light and dark. Until it is used, the system's choice holds.

const THEME_KEY = "canopy-theme";

function isDark() {
  const chosen = document.documentElement.dataset.theme;
  return chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

/**
 * Reads the stored theme, after storing one if it is given. Without storage a choice lasts for the page.
 * @param {string} [choice]
 */
function storedTheme(choice) {
  try {
    if (choice) localStorage.setItem(THEME_KEY, choice);
    return localStorage.getItem(THEME_KEY);
  } catch {
    return choice;
  }
}

/** @param {string} [choice] */
function applyTheme(choice) {
  const theme = storedTheme(choice);
  if (theme) document.documentElement.dataset.theme = theme;
  for (const button of all(document, ".theme[aria-pressed]")) button.ariaPressed = String(isDark());
}

/** @param {HTMLElement} button */
function setUpTheme(button) {
  button.ariaPressed = String(isDark());
  button.addEventListener("click", () => applyTheme(isDark() ? "light" : "dark"));
}
