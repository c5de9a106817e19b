package dev.canopy.internal.format.gcc;

import dev.canopy.internal.format.cursor.LineCursor;
import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.TextFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** gcov's annotated sources, one or several to a file. */
public final class GcovFormat extends TextFormat {
    public GcovFormat() {
        super("gcov", 45);
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.text().startsWith("-:")
                && Pattern.compile("-:\\s*0:Source:").matcher(preview.text()).lookingAt();
    }

    @Override
    protected void parse(LineCursor line, ReportBuilder report) {
        GcovListing listing = null;
        while (line.next()) {
            String text = line.rest();
            String path = GcovListing.sourceNamedBy(text);
            if (path != null) {
                finish(listing, report);
                listing = open(path, report);
            } else if (listing != null) {
                listing.read(text);
            }
        }
        finish(listing, report);
    }

    private static void finish(@Nullable GcovListing listing, ReportBuilder report) {
        if (listing != null) {
            listing.finish();
            report.finishFiles();
        }
    }

    private static @Nullable GcovListing open(String path, ReportBuilder report) {
        if (path.isBlank()) {
            report.leaveOut("", ReportFaults.nameless());
            return null;
        }
        return new GcovListing(path, report);
    }
}
