package dev.canopy.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import org.junit.jupiter.api.Test;

/** Makes it plain when the tests in src/browser did not run, since without their profile they are not even compiled. */
class BrowserPresenceTest {
    @Test
    void theBrowserTestsArePartOfThisRun() {
        boolean compiled = getClass().getResource("browser/BrowserTest.class") != null;
        String remedy =
                "the browser tests run only with -Pbrowser, and need /usr/bin/chromium or -Dcanopy.browser=PATH";
        if (!compiled && !Boolean.getBoolean("canopy.browser.required")) {
            abort(remedy);
        }
        assertThat(compiled).as(remedy).isTrue();
    }
}
