package dev.canopy.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    private static final String ALPHABET = "aab;=<&*/:\n\t\0\u0001 !\u007F\u00A0é\u2003漢\uD83D\uDE00";

    @Test
    void searchesAsAStringDoesAtEveryOffset() {
        Random random = new Random(7);
        for (int round = 0; round < 2000; round++) {
            String plain = randomText(random, round % 2 == 0 ? ALPHABET.indexOf('\u00A0') : ALPHABET.length() - 2);
            SourceText text = SourceText.decode(("xy" + plain).getBytes(UTF_8), UTF_8);
            String whole = "xy" + plain;
            assertThat(text).hasToString(whole);
            for (int from = 0; from <= whole.length() + 1; from++) {
                for (String mark : List.of("\n", "*/", "a:", "\0", "aé")) {
                    assertThat(text.indexOf(mark, from)).isEqualTo(whole.indexOf(mark, from));
                    assertThat(text.startsWith(mark, from)).isEqualTo(whole.startsWith(mark, from));
                }
                assertThat(text.nextSpecial('<', '&', from)).isEqualTo(firstSpecial(whole, from));
            }
        }
    }

    @Test
    void keepsOneByteForEachCharacterOfWideText() {
        SourceText text = SourceText.of("a\uD83D\uDE00\u2003<");
        assertThat(text.length()).isEqualTo(5);
        assertThat(text.next('<', 0)).isEqualTo(4);
        assertThat(text.substring(1, 3)).isEqualTo("\uD83D\uDE00");
        assertThat(Character.isSpaceChar(text.bytes()[3] & 0xFF)).isTrue();
    }

    @Test
    void cleansLineEndsWhereverTheyStand() {
        for (int before = 2; before < 20; before++) {
            String start = "a".repeat(before);
            assertThat(SourceText.decode((start + "\r\nb\r").getBytes(UTF_8), UTF_8))
                    .hasToString(start + "\nb\n");
        }
    }

    private static String randomText(Random random, int letters) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(40); left > 0; left--) {
            text.append(random.nextBoolean() ? 'a' : ALPHABET.charAt(random.nextInt(letters)));
        }
        return text.toString();
    }

    private static int firstSpecial(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > 0x7F || c == '<' || c == '&') {
                return i;
            }
        }
        return text.length();
    }
}
