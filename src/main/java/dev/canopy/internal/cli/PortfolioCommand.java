package dev.canopy.internal.cli;

import dev.canopy.internal.app.step.Diagnostics;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.git.Checkout;
import dev.canopy.internal.git.CiEnvironment;
import dev.canopy.internal.git.Git;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.site.Portfolio;
import dev.canopy.internal.site.PortfolioFolders;
import dev.canopy.internal.site.SiteOptions;
import dev.canopy.internal.text.Escape;
import dev.canopy.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** {@code canopy portfolio}. */
final class PortfolioCommand implements Command {
    private static final Key<List<Path>> SITES =
            Key.repeated("sites", "SITE", "The folder of each project's site.", given -> given.list(ConfigValue::path));
    private static final Key<Path> OUT = Key.single(
                    "out", "DIR", "The portfolio's folder, which may hold the sites.", ConfigValue::path)
            .orElse("coverage-portfolio");
    private static final Key<String> TITLE =
            Key.single("title", "TEXT", "The page's name.", ConfigValue::text).orElse(Portfolio.USUAL_TITLE);
    private static final Key<Instant> DATE = Key.single(
            "date",
            "ISO-8601",
            "What ages are counted to. Default: SOURCE_DATE_EPOCH, else the latest run's time.",
            ConfigValue::instant);
    private static final Key<Boolean> KEEP_GOING =
            Key.toggle("keep-going", "List a folder that is no site as unreadable instead of stopping.");

    @Override
    public String summary() {
        return "Write one page over several projects' sites.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "  canopy portfolio public/*/ --out public",
                "  canopy portfolio shop/coverage-site api/coverage-site --title Acme");
    }

    @Override
    public List<Key<?>> arguments() {
        return List.of(SITES);
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(OUT, TITLE, DATE, KEEP_GOING, InputKeys.STRICT, InputKeys.QUIET, Browser.OPEN),
                List.of(SiteKeys.LOGO, SiteKeys.STYLESHEET, SiteKeys.TEMPLATES, SiteKeys.WATERMARKS, SiteKeys.FORCE),
                SiteKeys.BADGES.flags());
    }

    /** A canopy.yml describes one project, not all of them. */
    @Override
    public boolean readsConfiguration() {
        return false;
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        List<Portfolio.Member> members = PortfolioFolders.membersOf(settings.get(SITES), settings.get(OUT));
        if (members.isEmpty()) {
            throw new Refusal(
                    ErrorCode.USAGE,
                    "no site is named",
                    "Name each project's folder, as in `canopy portfolio shop api`.");
        }
        Diagnostics diagnostics = new Diagnostics(terminal, settings.get(InputKeys.STRICT));
        Portfolio portfolio = Portfolio.read(members, settings.get(KEEP_GOING), diagnostics::warn);
        diagnostics.stopIfStrict();
        Path page = portfolio.write(optionsOf(settings), now(settings, terminal));
        terminal.print("Wrote " + Escape.terminal(settings.shown(page)) + " over "
                + Text.plural(members.size(), "project") + "\n");
        if (!portfolio.totals().isEmpty()) {
            terminal.print(Wording.total(portfolio.totals(), portfolio.headline()) + "\n");
        }
        if (settings.get(Browser.OPEN)) {
            Browser.open(page.toUri(), terminal);
        }
        return DONE;
    }

    private static SiteOptions optionsOf(Settings settings) {
        return settings.with(SiteKeys.OUT, settings.get(OUT).toString())
                .with(SiteKeys.TITLE, settings.get(TITLE))
                .options()
                .site();
    }

    /** The earliest of times leaves it to the latest run, so that the clock never decides a byte. */
    private static Instant now(Settings settings, Terminal terminal) {
        Checkout checkout = new Checkout(
                new Git(terminal.workingDirectory()),
                new CiEnvironment(terminal.environment().variables()));
        return settings.find(DATE).or(checkout::sourceDateEpoch).orElse(Instant.EPOCH);
    }
}
