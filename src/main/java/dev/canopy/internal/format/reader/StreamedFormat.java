package dev.canopy.internal.format.reader;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.ReportCursor;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/**
 * A format whose files are each read once from start to end. It names the place of any fault, so that a reader only
 * has to say the cause.
 *
 * @param <C> the cursor over the format's syntax
 */
public abstract class StreamedFormat<C extends ReportCursor> implements ReportFormat {
    private final String name;
    private final int richness;

    protected StreamedFormat(String name, int richness) {
        this.name = name;
        this.richness = richness;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final int richness() {
        return richness;
    }

    protected abstract C open(ReportInput input) throws IOException;

    protected abstract void parse(C cursor, ReportBuilder report);

    /** Reads a whole file. A format overrides this if it must know more about the file than its cursor shows. */
    protected void parseFile(ReportInput input, C cursor, ReportBuilder report) {
        parse(cursor, report);
    }

    @Override
    public final void read(List<ReportInput> inputs, ReportBuilder report) {
        for (ReportInput input : inputs) {
            C cursor = openOrExplain(input);
            try (cursor) {
                readPlaced(input, cursor, report);
            } catch (UncheckedIOException e) {
                throw input.fault(requireNonNull(e.getCause()));
            } catch (IOException e) {
                throw input.fault(e);
            }
        }
    }

    private C openOrExplain(ReportInput input) {
        try {
            return open(input);
        } catch (IOException e) {
            throw input.fault(e);
        } catch (CanopyException e) {
            throw input.fault("", e);
        }
    }

    private void readPlaced(ReportInput input, C cursor, ReportBuilder report) {
        report.follow(cursor);
        try {
            parseFile(input, cursor, report);
            cursor.expectEnd();
        } catch (CanopyException e) {
            throw input.fault(cursor.place(), e);
        }
        Optional<Damage> loss = report.totalLoss();
        if (loss.isPresent()) {
            throw input.fault(
                    loss.get().place(),
                    new Refusal(ErrorCode.BAD_REPORT, loss.get().problem()));
        }
    }
}
