package dev.canopy.internal.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.io.Text;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.project.SourceFile;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells when a source is not the text that its report measured. */
final class StaleReportCheck {
    private StaleReportCheck() {}

    /** What shows that the source has changed, if anything does. */
    static Optional<String> evidence(FileCoverage coverage, SourceFile source, SourceText read, int sourceLines) {
        if (coverage.lines().last() > sourceLines) {
            return Optional.of("it covers line " + coverage.lines().last() + ", but the file has "
                    + Text.plural(sourceLines, "line"));
        }
        List<Checksum> checksums = coverage.origin().checksums();
        if (checksums.isEmpty()) {
            return Optional.empty();
        }
        String text = read.toString();
        List<String> lines = text.lines().toList();
        return checksums.stream()
                .filter(checksum -> !matches(checksum, source, text, lines))
                .findFirst()
                .map(checksum -> "the checksum of " + (checksum.line() == 0 ? "the file" : "line " + checksum.line())
                        + " differs");
    }

    /** A checkout may have other line ends than the machine that ran the tests, and that is no change. */
    private static boolean matches(Checksum checksum, SourceFile source, String text, List<String> lines) {
        if (checksum.line() > lines.size()) {
            return false;
        }
        Stream<byte[]> spellings;
        if (checksum.line() == 0) {
            spellings = Stream.concat(
                    Stream.of(text, text.replace("\n", "\r\n")).map(form -> form.getBytes(UTF_8)),
                    source.bytes().stream());
        } else {
            String line = lines.get(checksum.line() - 1);
            spellings = Stream.of(line.getBytes(UTF_8), (line + "\r").getBytes(UTF_8), line.getBytes(source.legacy()));
        }
        try {
            MessageDigest digest = MessageDigest.getInstance(checksum.algorithm());
            return spellings.anyMatch(
                    bytes -> HexFormat.of().formatHex(digest.digest(bytes)).equals(checksum.hex()));
        } catch (NoSuchAlgorithmException cannotTell) {
            return true;
        }
    }
}
