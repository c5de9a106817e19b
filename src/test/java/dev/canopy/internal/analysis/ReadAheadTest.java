package dev.canopy.internal.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import dev.canopy.internal.syntax.SourceFunction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReadAheadTest {
    @Test
    @Timeout(60)
    void digestsTheSourceThatAReportNamesAndHandsItOverOnce(@TempDir Path root) throws Exception {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "there is no spare core");
        Path named = Files.writeString(root.resolve("a.js"), "function f() {\n  g(); // canopy:ignore\n}\n");
        Files.writeString(root.resolve("b.js"), "g();\n");
        ProjectFiles project = new ProjectFiles(root, List.of(), UTF_8);
        SourceFile source = project.find("a.js").orElseThrow();

        try (ReadAhead ahead = new ReadAhead(project, new AnalysisOptions(List.of(), false, List.of(), false))) {
            List.of("missing.js", "../b.js", "\0", named.toString()).forEach(ahead::expect);
            SourceDigest digest;
            while ((digest = ahead.take(source)) == null) {
                Thread.sleep(1);
            }

            assertThat(digest.functions()).extracting(SourceFunction::name).containsExactly("f");
            assertThat(digest.directives().ignores()).hasSize(1);
            assertThat(ahead.take(source)).isNull();
            assertThat(ahead.take(project.find("b.js").orElseThrow())).isNull();
        }
    }
}
