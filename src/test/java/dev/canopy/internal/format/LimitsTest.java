package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.input.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final String SONAR = "<coverage version='1'><file path='a'>";

    private static void assertRefused(String report, String cause) {
        assertThatThrownBy(() -> Reports.parse(report))
                .isInstanceOf(CanopyException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aGzipBomb() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.writeBytes(EveryFormatTest.gzip(SONAR.getBytes(UTF_8)));
        byte[] mebibyte = EveryFormatTest.gzip("<a/>".repeat(1 << 18).getBytes(UTF_8));
        for (int i = 0; i < 100; i++) {
            bomb.writeBytes(mebibyte);
        }

        assertThatThrownBy(() -> Reports.parse(bomb.toByteArray()))
                .hasMessageContaining("unpacks to more than 200 times its size");
    }

    @Test
    void entitiesOfTheReportsOwn() {
        String doctype = "<!DOCTYPE coverage [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;'><!ENTITY c SYSTEM 'missing.txt'>]>";

        assertRefused(doctype + "<coverage version='1'><file path='&b;'/></coverage>", "never expands");
        assertRefused(doctype + "<coverage><sources><source>&c;</source></sources></coverage>", "never expands");
    }

    @Test
    void deepNesting() {
        assertRefused("[".repeat(100_000), "nested more than 200 deep");
        assertRefused(SONAR + "<a>".repeat(100_000), "nested more than 200 deep");
        assertRefused("{\"canopyExport\": 1, \"x\": " + "[".repeat(100_000), "nested more than 200 deep");
    }

    @Test
    void longLinesTagsAndStrings() {
        String huge = "x".repeat(Limits.TOKEN_BYTES + 100_000);

        assertRefused("SF:" + huge, "line 1: the line is longer than 16 MiB");
        assertRefused(SONAR + "<a b='" + huge, "longer than 16 MiB");
        assertRefused("{\"source_files\": [{\"coverage\": [], \"name\": \"" + huge + "\"}]}", "too long");
    }

    @Test
    void aHugeEntry() {
        assertRefused(
                "{\"source_files\": [{\"coverage\": [" + "null,".repeat(Limits.ENTRY_VALUES), "one entry holds more");
    }

    @Test
    void hugeLineNumbersAndRanges() {
        assertRefused(
                SONAR + "<lineToCover lineNumber='2000000000' covered='true'/></file></coverage>",
                "not between 1 and 10,000,000");
        assertRefused("mode: set\na.go:1.1,9000000.1 1 1\n", "lines 1 to 9000000 are one range");
        assertRefused(
                IntStream.range(1, 99)
                        .mapToObj(i -> "a.go:" + i + ".1,150000.1 1 1\n")
                        .collect(Collectors.joining("", "mode: set\n", "")),
                "among many long ones");
    }
}
