// Reloads a page of `canopy serve` once the site has been rebuilt.
(function () {
  "use strict";
  const shown = document.currentScript?.dataset.build;

  /** @returns {Promise<void>} */
  async function check() {
    try {
      const answer = await fetch("/.canopy/build");
      if ((await answer.text()) !== shown) {
        location.reload();
      }
    } catch {
      // The server has stopped; it may be started again.
    }
    setTimeout(check, 700);
  }

  setTimeout(check, 700);
})();
