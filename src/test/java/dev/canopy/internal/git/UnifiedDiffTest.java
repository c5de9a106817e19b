package dev.canopy.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnifiedDiffTest {
    private static final String DIFF = """
        diff --git a/old name.py b/new name.py
        rename from old name.py
        rename to new name.py
        --- a/old name.py\t
        +++ b/new name.py\t
        @@ -1,4 +1,5 @@ def f():
         a

        --- not a header
        +++ nor is this
        +added
         z
        \\ No newline at end of file
        diff --git a/logo.png b/logo.png
        Binary files a/logo.png and b/logo.png differ
        --- /dev/null
        +++ "b/sp\\303\\244t \\"x\\"\\t.py"
        @@ -0,0 +1 @@
        +new
        --- a/gone.py
        +++ /dev/null
        @@ -1 +0,0 @@
        -old
        """;

    private static List<String> describe(byte[] diff) {
        return UnifiedDiff.parse("x.diff", diff).stream()
                .map(file -> file.oldPath() + ">" + file.path() + file.changedLines())
                .toList();
    }

    @Test
    void refusesHunksThatNoFileCouldHave() {
        assertThatThrownBy(() -> UnifiedDiff.parse("x.diff", "--- x\n+++ x\n@@ -1 +0 @@\n-a\n+b\n".getBytes(UTF_8)))
                .hasMessageContaining("line 3: the hunk starts at line 0");
        assertThatThrownBy(() -> UnifiedDiff.parse(
                        "x.diff", "--- x\n+++ x\n@@ -5 +5 @@\n-a\n+b\n@@ -5 +6 @@\n-a\n+b\n".getBytes(UTF_8)))
                .hasMessageContaining("line 6: the hunk starts before the previous one ends");
    }

    @Test
    void mapsNoTwoLinesToOneWhereHunksWereCutOut() {
        FileDiff file = UnifiedDiff.parse("x.diff", "--- x\n+++ x\n@@ -5,2 +3,2 @@\n a\n-b\n+c\n".getBytes(UTF_8))
                .getFirst();

        assertThat(IntStream.rangeClosed(1, 7).map(file.oldToNew())).containsExactly(1, 2, 0, 0, 3, 0, 5);
    }

    @Test
    void readsRenamesDeletionsQuotedNamesAndLinesThatLookLikeHeaders() {
        assertThat(describe(DIFF.getBytes(UTF_8)))
                .containsExactly("old name.py>new name.py[3, 4]", ">spät \"x\"\t.py[1]", "gone.py>[]");
    }

    @Test
    void aPatchSavedOnWindowsIsTheSamePatch() {
        List<String> clean = describe(DIFF.getBytes(UTF_8));

        assertThat(describe(("\uFEFF" + DIFF.replace("\n", "\r\n")).getBytes(UTF_8)))
                .isEqualTo(clean);
        assertThat(describe(DIFF.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(clean);
    }

    @Test
    void oldLinesAreFollowedToTheirNewPlaces() {
        IntUnaryOperator toNew =
                UnifiedDiff.parse("x", DIFF.getBytes(UTF_8)).getFirst().oldToNew();

        assertThat(IntStream.of(1, 2, 3, 4, 50).map(toNew)).containsExactly(1, 2, 0, 5, 51);
    }

    @Test
    void aDiffWithoutContextOrPrefixesIsRead() {
        FileDiff diff = UnifiedDiff.parse(
                        "x", "--- a/x.c\n+++ a/x.c\n@@ -3,0 +4,2 @@\n+a\n+b\n@@ -9 +10,0 @@\n-c\n".getBytes(UTF_8))
                .getFirst();

        assertThat(diff.path()).isEqualTo("a/x.c");
        assertThat(IntStream.of(3, 4, 9, 10).map(diff.oldToNew())).containsExactly(3, 6, 0, 11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hello                                                             | not a unified diff
        --- a/x;+++ b/x;@@ -1,2 +1,2 @@; a                                | ends in the middle
        --- a/x;+++ b/x;@@ -1,2 +1,2 @@; a;diff                           | shorter than its header
        --- a/x;+++ b/x;@@ -1 +1 @@;+a;+b;-c                              | as many lines
        --- a/x;+++ b/x;@@@ -1 -1 +1 @@@                                  | combined diff
        @@ -1 +1 @@                                                       | belongs to no file
        --- a/x;+++ b/x;@@ -0,0 +1 @@;+a;--- a/x;+++ b/x;@@ -0,0 +1 @@;+b | a second time
        """)
    void whatWouldGiveWrongLinesIsRefused(String diff, String message) {
        assertThatThrownBy(() -> describe(diff.replace(';', '\n').getBytes(UTF_8)))
                .isInstanceOf(CanopyException.class)
                .hasMessageContainingAll("x.diff", message);
    }
}
