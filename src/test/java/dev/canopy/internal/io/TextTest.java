package dev.canopy.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.canopy.api.CanopyException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Test
    void oneDecimalIsRoundedAsExactArithmeticWould() {
        for (int thousandths = -1000; thousandths < 40_000; thousandths++) {
            double number = thousandths / 1000.0;
            assertThat(Text.decimal(number, 1))
                    .isEqualTo(BigDecimal.valueOf(thousandths, 3)
                            .setScale(1, RoundingMode.HALF_UP)
                            .toPlainString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyUsualEncodingGivesTheSameText(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "größe\r\n€\rend").getBytes(Charset.forName(charset));

        assertThat(Text.normalise(Text.decode(bytes))).isEqualTo("größe\n€\nend");
    }

    @Test
    void aStrayByteDoesNotGarbleUtf8() {
        byte[] bytes = "合計 ? größe".getBytes(UTF_8);
        bytes["合計 ".getBytes(UTF_8).length] = (byte) 0xA9;

        assertThat(Text.decode(bytes)).isEqualTo("合計 © größe");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,É» déjà vu", "GBK,联通 合计金额", "Shift_JIS,合計ﾃｽﾄ"})
    void aLegacyTextIsNotTakenForDamagedUtf8(String charset, String text) {
        assertThat(Text.decode(text.getBytes(Charset.forName(charset)), Charset.forName(charset)))
                .isEqualTo(text);
    }

    @Test
    void numbersAreGroupedAndNounsCounted() {
        assertThat(Text.plural(1, "file")).isEqualTo("1 file");
        assertThat(Text.plural(1_234_567, "branch")).isEqualTo("1,234,567 branches");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) {
        Path file = folder.resolve("a.json");
        AtomicFile.write(file, "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("a.json: No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    void ofSeveralFailuresInParallelTheEarliestIsThrown() {
        List<Integer> items = IntStream.range(0, 200).boxed().toList();

        assertThatThrownBy(() -> Parallel.forEach(items, item -> {
                    if (item >= 50) {
                        throw new CanopyException("item " + item);
                    }
                }))
                .hasMessage("item 50");
    }
}
