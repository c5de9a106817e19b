package dev.canopy.internal.format.jvm;

import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import java.nio.file.Path;
import java.util.List;
import org.jacoco.core.data.ExecutionDataStore;

/** JaCoCo's execution data. All the files of a command are joined before the classes are analysed, which is exact. */
public final class JacocoExecFormat implements ReportFormat {
    private static final byte[] MAGIC = {0x01, (byte) 0xC0, (byte) 0xC0};

    @Override
    public String name() {
        return "jacoco-exec";
    }

    @Override
    public int richness() {
        return 80;
    }

    @Override
    public boolean readsTogether() {
        return true;
    }

    @Override
    public boolean recognises(ReportPreview preview) {
        return preview.startsWith(MAGIC);
    }

    @Override
    public void read(List<ReportInput> inputs, ReportBuilder report) {
        ExecutionDataStore probes = new ExecutionDataStore();
        inputs.forEach(input -> BoundedExecReader.read(input, probes, session -> {}));
        List<Path> classes = report.context().classes();
        if (classes.isEmpty()) {
            throw new Refusal(
                    ErrorCode.BAD_REPORT,
                    "cannot read " + inputs.getFirst().name()
                            + ": execution data has lines only together with the compiled classes, and none were found.\n  ",
                    "Pass their folder or jar with --classes, or pass JaCoCo's XML report instead.");
        }
        classes.forEach(folder -> ClassFiles.analyse(folder, probes, report));
    }
}
