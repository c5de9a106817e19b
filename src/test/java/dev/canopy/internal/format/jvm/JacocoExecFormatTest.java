package dev.canopy.internal.format.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.Warning;
import dev.canopy.internal.format.Formats;
import dev.canopy.internal.format.Reports;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.format.reader.ReportedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.ExecutionDataWriter;
import org.jacoco.core.data.SessionInfo;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JacocoExecFormatTest {
    @TempDir
    static Path folder;

    private static long classId;

    private static Path classes() {
        return folder.resolve("core/target/classes");
    }

    /** The class has three probes: one in its constructor, and one for each way out of its method. */
    @BeforeAll
    static void compile() throws IOException {
        Path source = Files.writeString(folder.resolve("Cart.java"), """
            package shop;
            class Cart {
              int fee(boolean far) {
                if (far)
                  return 5;
                return 0;
              }
            }
            """);
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "--release",
                        "17",
                        "-d",
                        classes().toString(),
                        source.toString());
        new Analyzer(new ExecutionDataStore(), type -> classId = type.getId())
                .analyzeAll(classes().toFile());
    }

    private static byte[] exec(long id, boolean... probes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ExecutionDataWriter writer = new ExecutionDataWriter(bytes);
        writer.visitSessionInfo(new SessionInfo("run", 1, 2));
        writer.visitClassExecution(new ExecutionData(id, "shop/Cart", probes));
        return bytes.toByteArray();
    }

    private static ParsedReport read(List<Path> classes, byte[]... files) {
        List<ReportInput> inputs = Stream.of(files)
                .map(bytes -> ReportInput.of(bytes, "jacoco.exec"))
                .toList();
        ReportFormat format = Formats.recognise(inputs.getFirst()).orElseThrow();
        return Formats.read(format, inputs, Reports.project(unit -> true, path -> Optional.empty(), classes));
    }

    @Test
    void severalFilesMergeExactly() throws IOException {
        ReportedFile file = read(
                        List.of(classes()), exec(classId, false, true, false), exec(classId, false, false, true))
                .files()
                .getFirst();

        assertThat(file.coverage().path()).isEqualTo("shop/Cart.java");
        assertThat(file.hint().group()).isEqualTo("core");
        assertThat(file.coverage().counters()).hasToString("lines 3/4, branches 2/2, functions 1/2, instructions 6/9");
        assertThat(Reports.functionNames(file.coverage())).containsExactly("Cart()", "Cart.fee(boolean)");
    }

    @Test
    void warnsOfClassesFromAnotherBuild() throws IOException {
        assertThat(read(List.of(classes()), exec(classId + 1, true)).warnings())
                .extracting(Warning::code)
                .containsExactly("class-mismatch");
    }

    @Test
    void refusesWhatItCannotUse() throws IOException {
        byte[] whole = exec(classId, true, true, true);
        byte[] huge = Arrays.copyOf(whole, whole.length + 4);
        Arrays.fill(huge, whole.length - 2, huge.length, (byte) 0xFF);
        List<Path> classes = List.of(classes());

        assertThatThrownBy(() -> read(List.of(), whole)).hasMessageContaining("--classes");
        assertThatThrownBy(() -> read(classes, Arrays.copyOf(whole, whole.length - 1)))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> read(classes, huge)).hasMessageContaining("impossible number of probes");
        assertThatThrownBy(() -> read(classes, whole, exec(classId, true))).hasMessageContaining("disagrees");
        assertThatThrownBy(() -> read(classes, exec(classId, true))).hasMessageContaining("cannot analyse the classes");
    }
}
