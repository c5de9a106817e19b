package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells UTF-8 from the legacy code pages. */
final class Encodings {
    static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int BUFFER = 1 << 16;

    private Encodings() {}

    /** Reads as far as it takes to tell. A last character that is cut off says nothing about the encoding. */
    static boolean isUtf8(InputStream in) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        byte[] buffer = new byte[BUFFER];
        CharBuffer decoded = CharBuffer.allocate(BUFFER);
        int kept = 0;
        for (int read; (read = in.read(buffer, kept, BUFFER - kept)) > 0; ) {
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, kept + read);
            skipAscii(bytes);
            if (decoder.decode(bytes, decoded.clear(), false).isError()) {
                return false;
            }
            kept = bytes.remaining();
            bytes.compact();
        }
        return true;
    }

    private static void skipAscii(ByteBuffer bytes) {
        int at = 0;
        int last = bytes.limit() - Long.BYTES;
        while (at <= last && (bytes.getLong(at) & HIGH_BITS) == 0) {
            at += Long.BYTES;
        }
        bytes.position(at);
    }

    /** The encoding of a report that is not valid UTF-8: the code page it declares, else Windows' western one. */
    static Charset legacy(Head head) {
        if (head.startsWith(UTF_8_MARK)) {
            return UTF_8;
        }
        Matcher declaration = Pattern.compile("\\s*<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]{0,40})")
                .matcher(head.text());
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
