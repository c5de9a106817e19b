package dev.canopy.internal.syntax.lex;

import dev.canopy.internal.io.SourceText;
import java.util.Arrays;

/**
 * Where a text's lines start and which stretches of it are coloured. It is a small part of the tokens and holds no text,
 * so it can be kept from the analysis, and a page need not lex its source again.
 */
public final class Highlights {
    /** Those of the empty text. */
    public static final Highlights NONE = uncoloured(SourceText.EMPTY);

    private static final TokenKind[] KINDS = TokenKind.values();

    private final int textLength;
    private final int[] lineStarts;
    private final int[] starts;
    private final int[] ends;
    private final byte[] kinds;

    public Highlights(Tokens tokens, SourceText text) {
        this.textLength = text.length();
        this.lineStarts = lineStarts(text);
        int count = tokens.colouredCount();
        this.starts = new int[count];
        this.ends = new int[count];
        this.kinds = new byte[count];
        for (int token = 0, kept = 0; kept < count; token++) {
            if (tokens.kind(token).isColoured()) {
                starts[kept] = tokens.start(token);
                ends[kept] = tokens.end(token);
                kinds[kept++] = (byte) tokens.kind(token).ordinal();
            }
        }
    }

    public static Highlights uncoloured(SourceText text) {
        return new Highlights(new Tokens(0), text);
    }

    /** False if the file has plainly changed since these were made. */
    public boolean fit(SourceText text) {
        return text.length() == textLength;
    }

    /** A last line without a line end counts. */
    public int lineCount() {
        return lineStarts.length - 1;
    }

    /** The offset at which a line starts; for the line after the last, where it would. */
    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** How many coloured stretches there are. They never overlap, and may span lines. */
    public int size() {
        return starts.length;
    }

    public int start(int stretch) {
        return starts[stretch];
    }

    public int end(int stretch) {
        return ends[stretch];
    }

    public TokenKind kind(int stretch) {
        return KINDS[kinds[stretch]];
    }

    private static int[] lineStarts(SourceText text) {
        int[] starts = new int[text.length() / 32 + 2];
        int count = 1;
        for (int start = 0; start < text.length(); count++) {
            start = text.next('\n', start) + 1;
            starts = count < starts.length ? starts : Arrays.copyOf(starts, count * 2);
            starts[count] = start;
        }
        return Arrays.copyOf(starts, count);
    }
}
