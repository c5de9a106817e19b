package dev.canopy.internal.cli;

import dev.canopy.internal.analysis.Project;
import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.io.ConfigValue;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.text.ListingWriter;
import java.io.IOException;
import java.util.List;

/** {@code canopy show}. */
final class ShowCommand implements Command {
    private static final Key<String> FILE =
            Key.single("file", "FILE", "A source file's path, or a unique end of it.", ConfigValue::text);
    private static final Key<Boolean> GAPS = Key.toggle("gaps", "Print only the missed lines and branches.");
    private static final Key<Integer> CONTEXT = Key.single(
                    "context", "N", "The lines to print around each gap.", ConfigValue::count)
            .orElse("2");

    @Override
    public String summary() {
        return "Print one file's source with its coverage.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "Marks: + ran, ! missed, ~ ran in part, x ignored.",
                "",
                "  canopy show Cart.java",
                "  canopy show shop/cart.py coverage.xml --gaps");
    }

    @Override
    public List<Key<?>> flags() {
        return List.of(GAPS, CONTEXT, TestRunner.RUN, Converter.CONVERT);
    }

    @Override
    public List<Key<?>> arguments() {
        return List.of(FILE, InputKeys.REPORTS);
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        String wanted = settings.find(FILE)
                .orElseThrow(
                        () -> new Refusal(ErrorCode.USAGE, "say which file to show, as in `canopy show Cart.java`"));
        Project project = TestRunner.thenAssess(settings, terminal).project();
        ListingWriter writer =
                new ListingWriter(project.fileEndingWith(wanted), project.exclusions(), terminal.paint());
        terminal.print(settings.get(GAPS) ? writer.gaps(settings.get(CONTEXT)) : writer.whole());
        return DONE;
    }
}
