package dev.canopy.internal.format.exec;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.Head;
import dev.canopy.internal.format.Reading;
import dev.canopy.internal.format.ReportFormat;
import dev.canopy.internal.format.ReportInput;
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
    public boolean recognises(Head head) {
        return head.startsWith(MAGIC);
    }

    @Override
    public void read(List<ReportInput> inputs, Reading reading) {
        ExecutionDataStore probes = new ExecutionDataStore();
        inputs.forEach(input -> ExecFile.read(input, probes));
        List<Path> classes = reading.context().classes();
        if (classes.isEmpty()) {
            throw new CanopyException("cannot read " + inputs.get(0).name()
                    + ": execution data has lines only together with the compiled classes, and none were found."
                    + "\n  Pass their folder or jar with --classes, or pass JaCoCo's XML report instead.");
        }
        classes.forEach(folder -> ClassFiles.analyse(folder, probes, reading));
    }
}
