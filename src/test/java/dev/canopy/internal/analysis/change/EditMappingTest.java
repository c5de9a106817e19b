package dev.canopy.internal.analysis.change;

import static dev.canopy.internal.analysis.SampleFile.file;
import static dev.canopy.internal.analysis.change.SampleChanges.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.analysis.EditEstimate;
import dev.canopy.internal.analysis.SampleFile;
import dev.canopy.internal.model.Lines;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("direct")
class EditMappingTest {
    @Test
    void aModifiedLineTakesTheHitsOfTheOneThatItReplaced() {
        EditMapping mapping = map(file("a.js", 3, 7, 0), "+// why", " a()", "-b()", "+c()", " d()");

        assertThat(hits(mapping)).containsExactly("2:3", "3:7", "4:0");
        assertThat(mapping.estimate()).isEqualTo(new EditEstimate(Set.of(3), Set.of()));
    }

    @Test
    void aNewLineIsTakenToHaveRunOnlyBetweenTwoThatDid() {
        EditMapping mapping = map(
                file("a.js", 4, 4, 0, 4),
                "+first()",
                " a()",
                "+inside()",
                " b()",
                "+beforeMissed()",
                " c()",
                "+afterMissed()",
                " d()",
                "+last()");

        assertThat(hits(mapping)).containsExactly("1:0", "2:4", "3:1", "4:4", "5:0", "6:0", "7:0", "8:4", "9:0");
        assertThat(mapping.estimate()).isEqualTo(new EditEstimate(Set.of(), Set.of(1, 3, 5, 7, 9)));
    }

    @Test
    void aLineIsNotPairedWithOneRemovedBeforeUnchangedLines() {
        EditMapping mapping = map(file("a.js", 9, 0), "-a()", " b()", "+c()");

        assertThat(hits(mapping)).containsExactly("1:0", "2:0");
        assertThat(mapping.estimate().added()).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  });", " // note", "/* note", " * note", "# note", "-- note"})
    void aNewLineWithoutCodeIsNotCoverable(String text) {
        assertThat(hits(map(file("a.js", 1, 2), " a()", "+" + text, " b()"))).containsExactly("1:1", "3:2");
    }

    @Test
    void aMisfitIsACoverableLineWithoutCodeOrPastTheEnd() {
        Lines lines = file("a.js", 1, 1, 1).build().coverage().lines();

        assertThat(EditMapping.misfits(lines, "a()\nb()\nc()\n")).isZero();
        assertThat(EditMapping.misfits(lines, "a()\n// b\n")).isEqualTo(2);
    }

    private static EditMapping map(SampleFile measured, String... lines) {
        return EditMapping.of(measured.build().coverage(), edit("a.js", lines));
    }

    private static List<String> hits(EditMapping mapping) {
        Lines lines = mapping.coverage().lines();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.number(i) + ":" + lines.hits(i))
                .toList();
    }
}
