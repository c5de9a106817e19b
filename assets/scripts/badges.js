// The Markdown of the badges page.

/** @param {HTMLElement} snippet */
function setUpBadge(snippet) {
  const address = snippet.dataset.badge ?? "";
  if (location.protocol.startsWith("http")) {
    /** @param {string} relative */
    const full = (relative) => {
      const { origin, pathname } = new URL(relative, location.href);
      return origin + pathname.replaceAll("(", "%28").replaceAll(")", "%29");
    };
    const image = snippet.textContent.slice(0, -`(${address})`.length);
    snippet.textContent = `[${image}(${full(address)})](${full("index.html")})`;
  }
  const button = make("button", { "aria-live": "polite" }, "Copy");
  button.addEventListener("click", async () => {
    getSelection()?.selectAllChildren(snippet);
    try {
      await navigator.clipboard.writeText(snippet.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Press Ctrl-C";
    }
  });
  snippet.after(button);
}
