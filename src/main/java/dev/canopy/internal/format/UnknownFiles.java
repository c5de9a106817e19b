package dev.canopy.internal.format;

import dev.canopy.internal.format.input.Limits;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.input.XmlOutline;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what a file that is no readable report is, and how to get one from it. */
final class UnknownFiles {
    private static final String PYTHON = "it is coverage.py's database.\n  Convert it with: coverage json";
    private static final String VISUAL_STUDIO = "it is Visual Studio's binary coverage data.\n"
            + "  Convert it with: dotnet-coverage merge -f xml -o coverage.xml *.coverage";
    private static final String LLVM_EXPORT = "llvm-cov export PROGRAM -instr-profile=all.profdata > coverage.json";
    private static final String LLVM_RAW = "it is a raw LLVM profile.\n"
            + "  Convert it with: llvm-profdata merge -o all.profdata *.profraw && " + LLVM_EXPORT;
    private static final String LLVM_INDEXED = "it is an indexed LLVM profile.\n  Convert it with: " + LLVM_EXPORT;
    private static final String GCC = "it is GCC's binary coverage data.\n"
            + "  Convert it with: gcov --json-format --branch-probabilities *.gcda";
    private static final String XCODE = "it is an Xcode result bundle.\n"
            + "  Convert it with: xcrun xccov view --archive --json NAME.xcresult > coverage.json";
    private static final String GO = "it is Go's binary coverage data.\n"
            + "  Convert it with: go tool covdata textfmt -i=FOLDER -o=coverage.out";
    private static final String DOTCOVER = "it is a dotCover snapshot.\n"
            + "  Convert it with: dotCover report --Source=NAME.dcvr --ReportType=DetailedXML --Output=coverage.xml";

    private UnknownFiles() {}

    static String explain(ReportPreview preview) {
        if (preview.bytes().length == 0 || preview.text().isEmpty()) {
            return "the file is empty" + (preview.bytes().length == 0 ? " (zero bytes)" : "")
                    + ".\n  The test run probably stopped before it wrote its coverage, or measured no file.";
        }
        if (opensTooManyBrackets(preview.text())) {
            return String.valueOf(Limits.tooDeep("values").getMessage());
        }
        return byContent(preview)
                .or(() -> adviceFor(preview.name()))
                .orElse("it is not a coverage report in any format that Canopy knows, or is cut off at its start."
                        + "\n  Canopy reads " + String.join(", ", Formats.names()) + ".");
    }

    private static boolean opensTooManyBrackets(String text) {
        long opened = text.chars().filter(c -> c == '{' || c == '[').count();
        long closed = text.chars().filter(c -> c == '}' || c == ']').count();
        return "{[".indexOf(text.charAt(0)) >= 0 && opened - closed > Limits.NESTING;
    }

    private static Optional<String> byContent(ReportPreview preview) {
        String start =
                new String(preview.bytes(), 0, Math.min(16, preview.bytes().length), StandardCharsets.ISO_8859_1);
        Map<String, String> byMagic = Map.of(
                "SQLite format 3", PYTHON,
                "\u0081rforpl", LLVM_RAW,
                "\u00FFlprofi", LLVM_INDEXED,
                "adcg", GCC,
                "oncg", GCC,
                "PK\3\4", "it is a zip archive.\n  Unpack it, and pass the reports or their folder.");
        return byMagic.entrySet().stream()
                .filter(magic -> start.startsWith(magic.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.ofNullable(byRoot(preview.xml())));
    }

    private static @Nullable String byRoot(XmlOutline xml) {
        return switch (xml.root()) {
            case "Root" ->
                xml.rootHas("DotCoverVersion")
                        ? "this dotCover report has no files or lines.\n  Ask dotCover for --ReportType=DetailedXML."
                        : null;
            case "testsuite", "testsuites", "TestRun", "test-run" ->
                "it holds test results, not coverage.\n  Pass the file that the coverage tool wrote.";
            case "coverage" ->
                xml.rootHas("date")
                        ? "it is a ReportGenerator history file, which has no lines.\n  Pass the coverage report."
                        : null;
            case "html" -> "it is a web page.\n  Pass the data file that the coverage tool wrote, such as LCOV or XML.";
            default -> null;
        };
    }

    /** Goes by the name alone. */
    static Optional<String> adviceFor(String path) {
        String name = path.replaceFirst("[/\\\\]$", "").toLowerCase(Locale.ROOT);
        name = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        if (name.equals(".coverage")) {
            return Optional.of(PYTHON);
        }
        if (name.startsWith("covmeta.") || name.startsWith("covcounters.")) {
            return Optional.of(GO);
        }
        return Optional.ofNullable(
                switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
                    case ".coverage" -> VISUAL_STUDIO;
                    case ".profraw" -> LLVM_RAW;
                    case ".profdata" -> LLVM_INDEXED;
                    case ".gcda", ".gcno" -> GCC;
                    case ".xcresult" -> XCODE;
                    case ".dcvr" -> DOTCOVER;
                    default -> null;
                });
    }
}
