package dev.canopy.internal.format.text;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Faults;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** gcov's annotated sources, one or several to a file. */
public final class GcovFormat extends TextFormat {
    public GcovFormat() {
        super("gcov", 45);
    }

    @Override
    public boolean recognises(Head head) {
        return head.text().startsWith("-:")
                && Pattern.compile("-:\\s*0:Source:").matcher(head.text()).lookingAt();
    }

    @Override
    protected void parse(LineCursor line, Reading reading) {
        GcovListing listing = null;
        while (line.next()) {
            String text = line.rest();
            String path = GcovListing.sourceNamedBy(text);
            if (path != null) {
                finish(listing, reading);
                listing = new GcovListing(path, reading);
            } else if (listing != null) {
                try {
                    listing.read(text);
                } catch (CanopyException e) {
                    throw line.isCutOff() ? Faults.truncated() : e;
                }
            }
        }
        finish(listing, reading);
    }

    private static void finish(@Nullable GcovListing listing, Reading reading) {
        if (listing != null) {
            listing.finish();
            reading.finishFiles();
        }
    }
}
