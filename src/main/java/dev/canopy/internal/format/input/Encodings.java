package dev.canopy.internal.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells UTF-8 from the legacy code pages. */
final class Encodings {
    static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int BUFFER = 1 << 16;

    /** With so many more bad bytes than good characters, the rest need not be read. */
    private static final int DECISIVE_BAD_BYTES = 100;

    private Encodings() {}

    /**
     * The encoding to convert a report from; null if it is clean UTF-8. A few bad bytes among more good characters are
     * damaged UTF-8, not a code page. A last character that is cut off says nothing.
     */
    static @Nullable Charset toConvertFrom(InputStream in, ReportPreview preview) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        byte[] buffer = new byte[BUFFER];
        CharBuffer decoded = CharBuffer.allocate(BUFFER);
        long[] words = new long[BUFFER / Long.BYTES];
        long good = 0;
        long bad = 0;
        int kept = 0;
        for (int read; bad < good + DECISIVE_BAD_BYTES && (read = in.read(buffer, kept, BUFFER - kept)) > 0; ) {
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, kept + read);
            skipAscii(bytes, words);
            decoded.clear();
            while (decoder.decode(bytes, decoded, false).isError()) {
                bytes.get();
                bad++;
            }
            for (int i = 0; i < decoded.position(); i++) {
                good += decoded.get(i) >= 0x80 ? 1 : 0;
            }
            kept = bytes.remaining();
            bytes.compact();
        }
        if (bad == 0) {
            return null;
        }
        return bad <= good ? UTF_8 : legacy(preview);
    }

    private static void skipAscii(ByteBuffer bytes, long[] words) {
        int count = bytes.limit() / Long.BYTES;
        bytes.order(ByteOrder.nativeOrder()).asLongBuffer().get(words, 0, count);
        int plain = 0;
        while (plain < count && (words[plain] & HIGH_BITS) == 0) {
            plain++;
        }
        bytes.position(plain * Long.BYTES);
    }

    /** The encoding of a report that is not valid UTF-8: the code page it declares, else Windows' western one. */
    private static Charset legacy(ReportPreview preview) {
        if (preview.startsWith(UTF_8_MARK)) {
            return UTF_8;
        }
        Matcher declaration = Pattern.compile("\\s*<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,40})")
                .matcher(preview.text());
        if (declaration.lookingAt() && Charset.isSupported(declaration.group(1))) {
            Charset declared = Charset.forName(declaration.group(1));
            boolean readsAscii = new String("<?xml".getBytes(UTF_8), declared).equals("<?xml");
            if (readsAscii && !declared.equals(UTF_8) && !declared.equals(StandardCharsets.US_ASCII)) {
                return declared;
            }
        }
        return Charset.forName("windows-1252");
    }
}
