package dev.canopy.internal.format;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.exec.JacocoExecFormat;
import dev.canopy.internal.format.json.CanopyFormat;
import dev.canopy.internal.format.json.CodecovFormat;
import dev.canopy.internal.format.json.CoveragePyFormat;
import dev.canopy.internal.format.json.CoverallsFormat;
import dev.canopy.internal.format.json.CoverletFormat;
import dev.canopy.internal.format.json.GcovJsonFormat;
import dev.canopy.internal.format.json.IstanbulFormat;
import dev.canopy.internal.format.json.IstanbulSummaryFormat;
import dev.canopy.internal.format.json.LlvmFormat;
import dev.canopy.internal.format.json.SimpleCovFormat;
import dev.canopy.internal.format.json.StrykerFormat;
import dev.canopy.internal.format.json.TarpaulinFormat;
import dev.canopy.internal.format.json.V8Format;
import dev.canopy.internal.format.json.XccovFormat;
import dev.canopy.internal.format.text.GcovFormat;
import dev.canopy.internal.format.text.GoFormat;
import dev.canopy.internal.format.text.LcovFormat;
import dev.canopy.internal.format.xml.CloverFormat;
import dev.canopy.internal.format.xml.CoberturaFormat;
import dev.canopy.internal.format.xml.DotCoverFormat;
import dev.canopy.internal.format.xml.JacocoFormat;
import dev.canopy.internal.format.xml.MprofFormat;
import dev.canopy.internal.format.xml.NCoverFormat;
import dev.canopy.internal.format.xml.OpenCoverFormat;
import dev.canopy.internal.format.xml.PitFormat;
import dev.canopy.internal.format.xml.ScoverageFormat;
import dev.canopy.internal.format.xml.SonarFormat;
import dev.canopy.internal.format.xml.VisualStudioFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises reports by their content, and reads them. */
public final class Formats {
    /** Stands near the start of an LCOV or XML file that Canopy wrote. */
    public static final String EXPORT_MARK = "canopy_export";

    private static final List<ReportFormat> ALL = List.of(
            new LcovFormat(),
            new GoFormat(),
            new GcovFormat(),
            new JacocoExecFormat(),
            new CoberturaFormat(),
            new JacocoFormat(),
            new OpenCoverFormat(),
            new VisualStudioFormat(),
            new DotCoverFormat(),
            new NCoverFormat(),
            new MprofFormat(),
            new CloverFormat(),
            new ScoverageFormat(),
            new SonarFormat(),
            new PitFormat(),
            new CanopyFormat(),
            new IstanbulFormat(),
            new IstanbulSummaryFormat(),
            new CoverletFormat(),
            new LlvmFormat(),
            GcovJsonFormat.gcovr(),
            GcovJsonFormat.gcov(),
            new TarpaulinFormat(),
            new XccovFormat(),
            new SimpleCovFormat(),
            new CoveragePyFormat(),
            new V8Format(),
            new CoverallsFormat(),
            new CodecovFormat(),
            new StrykerFormat());

    private static final List<String> EXTENSIONS = List.of(
            ".xml",
            ".json",
            ".info",
            ".lcov",
            ".exec",
            ".ec",
            ".gcov",
            ".coveragexml",
            ".coverprofile",
            ".cov",
            ".out",
            ".canopy");

    private static final Pattern SCRIPT = Pattern.compile("\\.([cm]?[jt]sx?|vue|svelte|astro|coffee)[\"'\\r\\n]");

    private Formats() {}

    public static List<String> names() {
        return ALL.stream().map(ReportFormat::name).sorted().toList();
    }

    /** Whether a file of this name is worth opening when looking for reports. */
    public static boolean isCandidateName(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        String name = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
        for (String extension : EXTENSIONS) {
            if (name.endsWith(extension)) {
                return true;
            }
        }
        boolean vague = name.endsWith(".txt") || name.endsWith(".dat") || name.endsWith(".profile");
        return vague && name.contains("cov");
    }

    /** Reads only the head of the file. Empty for anything that is no report, and for a file that cannot be read. */
    public static Optional<ReportFormat> recognise(ReportInput input) {
        Head head;
        try {
            head = input.head();
            for (ReportFormat format : ALL) {
                if (format.recognises(head)) {
                    return Optional.of(format);
                }
            }
        } catch (CanopyException unreadable) {
            return Optional.empty();
        } finally {
            input.forgetHead();
        }
        return PluginFormat.recognising(head);
    }

    /** Whether Canopy wrote this report. One found beside the reports that it was made from would count them twice. */
    public static boolean isOwnExport(ReportInput input) {
        try {
            Head head = input.head();
            return head.text().startsWith("TN:" + EXPORT_MARK)
                    || head.text().contains("<!-- " + EXPORT_MARK + " -->")
                    || head.json().has(CanopyFormat.MARKER);
        } catch (CanopyException unreadable) {
            return false;
        } finally {
            input.forgetHead();
        }
    }

    /** What to tell a user who named a file that {@link #recognise} does not know. */
    public static CanopyException whyUnreadable(ReportInput input) {
        try {
            return new CanopyException("cannot read " + input.name() + ": " + Unreadable.explain(input.head()));
        } catch (CanopyException e) {
            return Unreadable.adviceFor(input.name())
                    .map(advice -> new CanopyException("cannot read " + input.name() + ": " + advice))
                    .orElse(e);
        }
    }

    /** For a file or folder whose name marks it as binary coverage data: what it is, and the command that converts it. */
    public static Optional<String> conversionAdvice(Path file) {
        Path name = file.getFileName();
        if (name == null || Unreadable.adviceFor(name.toString()).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    Unreadable.explain(ReportInput.of(file, name.toString()).head()));
        } catch (CanopyException folderOrUnreadable) {
            return Unreadable.adviceFor(name.toString());
        }
    }

    /** Reads inputs that were recognised as this format. Safe to call from several threads. */
    public static ParsedReport read(ReportFormat format, List<ReportInput> inputs, ReadContext context) {
        String name = inputs.get(0).name() + (inputs.size() > 1 ? " (and " + (inputs.size() - 1) + " more)" : "");
        Reading reading = new Reading(name, context);
        try {
            format.read(inputs, reading);
            return reading.result();
        } finally {
            inputs.forEach(ReportInput::forgetHead);
        }
    }

    /** Whether the start of a report names a JavaScript or TypeScript file, or a component made of them. */
    public static boolean namesScripts(ReportInput input) {
        try {
            return SCRIPT.matcher(input.head().text()).find();
        } finally {
            input.forgetHead();
        }
    }
}
