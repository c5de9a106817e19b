package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.Breakdown;
import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.analysis.Slice;
import dev.canopy.internal.app.Assessment;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.text.GapsWriter;
import dev.canopy.internal.text.OutputFormat;
import dev.canopy.internal.text.SummaryWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/** {@code canopy summary}. */
final class SummaryCommand implements Command {
    private static final Key<OutputFormat> FORMAT = Key.format(
            OutputFormat.TEXT, OutputFormat.MARKDOWN, OutputFormat.CSV, OutputFormat.JSON, OutputFormat.GAPS);
    private static final Key<Integer> BUDGET = Key.single(
                    "budget",
                    "N",
                    "The most characters that the gaps format may take; 0 for no limit.",
                    SummaryCommand::budget)
            .orElse("12000");
    private static final Key<Boolean> DETAIL =
            Key.toggle("detail", "List each file's functions, every metric and all missed lines.");
    private static final Key<Breakdown.By> BY = Key.single(
                    "by",
                    "GROUP",
                    "One row for each file, folder, module, package, class, component or label.",
                    given -> given.choice(Breakdown.By.class))
            .orElse("file");
    private static final Key<Breakdown.Order> SORT = Key.single(
                    "sort",
                    "ORDER",
                    "By name, worst (lowest percentage first) or missed (most first).",
                    given -> given.choice(Breakdown.Order.class))
            .orElse("name");
    private static final Key<BigDecimal> HIDE_ABOVE = Key.single(
            "hide-above", "PERCENT", "Hide the rows that are covered better than this.", ConfigValue::percent);
    private static final Key<String> COMPONENT =
            Key.single("only-component", "NAME", "Count only this component's files.", ConfigValue::text);
    private static final Key<String> LABEL =
            Key.single("only-label", "NAME", "Count only this label's coverage.", ConfigValue::text);

    @Override
    public String summary() {
        return "Print the coverage table.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "  canopy summary --sort worst --hide-above 90",
                "  canopy summary --by folder --format markdown",
                "  canopy summary coverage/lcov.info --format json --detail",
                "  canopy summary --format gaps --budget 8000");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(
                        FORMAT,
                        BUDGET,
                        DETAIL,
                        BY,
                        SORT,
                        HIDE_ABOVE,
                        COMPONENT,
                        LABEL,
                        SiteKeys.HEADLINE,
                        TestRunner.RUN,
                        Converter.CONVERT),
                RankingKeys.RANKING.flags());
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        if (settings.hasFlag(BUDGET) && settings.get(FORMAT) != OutputFormat.GAPS) {
            throw new Refusal(ErrorCode.USAGE, "--budget bounds only the list of gaps", "add --format gaps");
        }
        Assessment assessment = TestRunner.thenAssess(settings, terminal);
        String label = settings.find(LABEL).orElse("");
        List<Slice> slices =
                Slice.of(assessment.project(), settings.find(COMPONENT).orElse(""), label);
        Project project = assessment.project().under(label);
        Breakdown breakdown = Breakdown.of(
                slices,
                settings.get(BY),
                assessment.headline(),
                settings.get(SORT),
                settings.find(HIDE_ABOVE).orElse(null));
        SummaryWriter writer = new SummaryWriter(project, breakdown, assessment.headline(), settings.get(DETAIL));
        switch (settings.get(FORMAT)) {
            case JSON -> writer.json(terminal.out(), assessment.diagnostics().warnings());
            case GAPS ->
                terminal.print(new GapsWriter(project, breakdown, assessment.rank(project), assessment.headline())
                        .markdown(settings.get(BUDGET)));
            case CSV -> terminal.print(writer.csv());
            case MARKDOWN -> terminal.print(writer.markdown());
            default -> terminal.print(writer.text(terminal.paint()));
        }
        return DONE;
    }

    private static int budget(ConfigValue given) {
        int budget = given.count();
        if (budget > 0 && budget < GapsWriter.LEAST_BUDGET) {
            throw given.fault("expected at least " + GapsWriter.LEAST_BUDGET + " characters, or 0 for no limit");
        }
        return budget;
    }
}
