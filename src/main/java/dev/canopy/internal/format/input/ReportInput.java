package dev.canopy.internal.format.input;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.FileFaults;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.io.Text;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of one report, from a file or from memory, unpacked and decoded however they were saved. */
public final class ReportInput {
    private static final int BUFFER = 1 << 16;

    private interface ByteSource {
        InputStream open() throws IOException;
    }

    private final String name;
    private final ByteSource source;

    private volatile @Nullable ReportPreview preview;

    private ReportInput(String name, ByteSource source) {
        this.name = name;
        this.source = source;
    }

    /** The file is opened more than once, so the content of a pipe must be passed as bytes. */
    public static ReportInput of(Path file, String displayName) {
        return new ReportInput(displayName, () -> Files.newInputStream(file));
    }

    public static ReportInput of(byte[] bytes, String displayName) {
        return new ReportInput(displayName, () -> new ByteArrayInputStream(bytes));
    }

    /** What messages call this report. */
    public String name() {
        return name;
    }

    /** The content, gunzipped if need be. */
    public InputStream bytes() throws IOException {
        InputStream in = new BufferedInputStream(source.open());
        try {
            byte[] magic = peek(in, 2);
            if (magic.length < 2 || magic[0] != 0x1F || magic[1] != (byte) 0x8B) {
                return in;
            }
            return new BufferedInputStream(unpacked(in));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static InputStream unpacked(InputStream in) throws IOException {
        MeteredStream packed = new MeteredStream(in, () -> Long.MAX_VALUE, "");
        return new MeteredStream(
                new GZIPInputStream(packed, BUFFER),
                () -> Limits.UNPACKED_BYTES + packed.count() * Limits.UNPACKED_RATIO,
                "it unpacks to more than " + Limits.UNPACKED_RATIO + " times its size");
    }

    /** The content in an encoding of which ASCII is a part: only UTF-16 and UTF-32 are converted, to UTF-8. */
    public InputStream asciiCompatible() throws IOException {
        return open(Text.wideCharset(preview().bytes()));
    }

    /** The content as UTF-8. The bytes decide what it was; a declaration only chooses among legacy code pages. */
    public InputStream utf8() throws IOException {
        Charset charset = Text.wideCharset(preview().bytes());
        if (charset == null) {
            try (InputStream in = bytes()) {
                charset = Encodings.toConvertFrom(in, preview());
            }
        }
        return open(charset);
    }

    private InputStream open(@Nullable Charset convertFrom) throws IOException {
        InputStream in = convertFrom == null ? bytes() : new BufferedInputStream(new Utf8Stream(bytes(), convertFrom));
        if (Arrays.equals(peek(in, 3), Encodings.UTF_8_MARK)) {
            in.skipNBytes(3);
        }
        return in;
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }

    public ReportPreview preview() {
        ReportPreview known = preview;
        if (known == null) {
            known = readPreview();
            preview = known;
        }
        return known;
    }

    /** Lets go of the preview, so that memory does not grow with the number of reports that wait to be read. */
    public void forgetPreview() {
        preview = null;
    }

    private ReportPreview readPreview() {
        try (InputStream in = bytes()) {
            return new ReportPreview(name, in.readNBytes(ReportPreview.SIZE));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Puts an I/O failure into words. */
    public Refusal fault(IOException cause) {
        if (cause instanceof EOFException) {
            return fault("", ReportFaults.truncated());
        }
        if (cause instanceof ZipException) {
            return fault(
                    "",
                    new Refusal(ErrorCode.BAD_REPORT, "its gzip data is damaged (" + cause.getMessage() + ")")
                            .causedBy(cause));
        }
        return FileFaults.cannotRead(name, cause);
    }

    /** Adds this report's name, a place such as {@code line 3} (or none) and the remedy to a cause. */
    public Refusal fault(String place, CanopyException cause) {
        boolean hasOwnRemedy = cause instanceof Refusal refusal && refusal.hasRemedy();
        return new Refusal(
                        ErrorCode.BAD_REPORT,
                        "cannot read " + name + (place.isEmpty() ? "" : ", " + place) + ": " + cause.getMessage()
                                + "\n  ",
                        (hasOwnRemedy ? "Do that" : "Have the coverage tool write it again")
                                + ", or pass --keep-going to leave it out.")
                .causedBy(cause);
    }
}
