package dev.canopy.internal.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.site.Assemblies;
import dev.canopy.internal.site.Company;
import dev.canopy.internal.site.Showcase;
import dev.canopy.internal.site.html.Links;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens the showcase's site in Chromium, and fails any test that logs an error or asks for something outside. */
abstract class BrowserTest {
    private static final String JENKINS_POLICY =
            "sandbox allow-same-origin; default-src 'none'; img-src 'self'; style-src 'self';";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    /** The folder, in the showcase's site, of a second site whose project has modules and classes. */
    static final String WITH_CLASSES = "assemblies/";

    /** Likewise, the folders of a pull request's preview and of a portfolio. */
    static final String PREVIEW = "pull/7/";

    static final String PORTFOLIO = "company/";

    /** The places that a site is read in. */
    enum Place {
        DISK,
        SUB_PATH,
        SINGLE_FILE
    }

    @TempDir
    static Path root;

    private static Playwright playwright;
    private static Browser browser;
    private static HttpServer server;

    final List<String> faults = new ArrayList<>();

    /** What the browser said of the scripts that Jenkins' policy forbids. It may say so after a test's last step. */
    final List<String> blockedScripts = new ArrayList<>();

    Page page;

    private BrowserContext context;

    @BeforeAll
    static void start() throws IOException {
        Showcase showcase = new Showcase(root);
        showcase.site("site");
        showcase.site("single", "--single-file");
        Assemblies assemblies = new Assemblies(root.resolve("dotnet"));
        Files.move(assemblies.site("site"), root.resolve("site").resolve(WITH_CLASSES));
        Files.move(
                assemblies.site("single", "--single-file"),
                root.resolve("single").resolve(WITH_CLASSES));
        showcase.preview("site", true, settings -> settings);
        writePortfolio(root.resolve("site").resolve(PORTFOLIO));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/team/coverage/", BrowserTest::serve);
        server.createContext("/jenkins/", exchange -> {
            exchange.getResponseHeaders().add("Content-Security-Policy", JENKINS_POLICY);
            serve(exchange);
        });
        server.start();
        PlaywrightAssertions.setDefaultAssertionTimeout(15_000);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = launch(Path.of(System.getProperty("canopy.browser", "/usr/bin/chromium")));
    }

    private static Browser launch(Path program) {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setExecutablePath(program);
        if (program.getFileName().toString().startsWith("firefox")) {
            // This channel drives an ordinary Firefox, where the default needs Playwright's own build.
            return playwright
                    .firefox()
                    .launch(options.setChannel("moz-firefox")
                            .setFirefoxUserPrefs(Map.of("network.dns.disabled", true)));
        }
        return playwright
                .chromium()
                .launch(options.setArgs(List.of(
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync")));
    }

    private static void writePortfolio(Path top) {
        List<String> arguments = new ArrayList<>(List.of("portfolio", "--keep-going", "gone", "--out", top.toString()));
        arguments.addAll(new Company(root.resolve("company"), top).sites());
        new Cli(root.resolve("company")).run(arguments.toArray(String[]::new)).succeeded();
    }

    private static void serve(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI()
                .getPath()
                .substring(exchange.getHttpContext().getPath().length());
        byte[] body = Files.readAllBytes(root.resolve("site").resolve(name));
        exchange.getResponseHeaders().add("Content-Type", TYPES.get(name.substring(name.lastIndexOf('.') + 1)));
        exchange.sendResponseHeaders(200, body.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body);
        }
    }

    @AfterAll
    static void stop() {
        playwright.close();
        server.stop(0);
    }

    @BeforeEach
    void openAWindow() {
        context = browser.newContext(new Browser.NewContextOptions().setViewportSize(1440, 900));
        context.setDefaultTimeout(15_000);
        context.onConsoleMessage(message -> {
            boolean forbidden = message.text().contains(served("/jenkins/"))
                    && message.text().contains("script");
            (forbidden ? blockedScripts : faults).add(message.text());
        });
        context.onWebError(error -> faults.add(error.error()));
        context.onRequest(request -> {
            if (!request.url().startsWith(root.toUri().toString())
                    && !request.url().startsWith(served("/"))) {
                faults.add("asked for " + request.url());
            }
        });
        page = context.newPage();
        page.onDialog(dialog -> {
            faults.add("ran a script from the coverage data");
            dialog.dismiss();
        });
    }

    @AfterEach
    void nothingWentWrong() {
        context.close();
        assertThat(faults).isEmpty();
    }

    static String served(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    void open(Place place, String address) {
        open(place, "", address);
    }

    void open(Place place, String site, String address) {
        page.navigate(
                switch (place) {
                    case DISK -> root.toUri() + "site/" + site + address;
                    case SUB_PATH -> served("/team/coverage/" + site + address);
                    case SINGLE_FILE ->
                        root.toUri() + "single/" + site + "index.html"
                                + Links.from(address, true).to(address);
                });
    }

    /** A script has just changed the address, and the browser would load the old one until it has heard of that. */
    void reload() {
        Object address = page.evaluate("location.href");
        page.waitForCondition(() -> page.url().equals(address));
        page.reload();
    }

    /** What matches on the page that is shown; the single file holds the others too. */
    Locator shown(String selector) {
        return page.locator(".page:visible").locator(selector);
    }
}
