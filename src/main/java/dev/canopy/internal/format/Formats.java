package dev.canopy.internal.format;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.canopy.CanopyFormat;
import dev.canopy.internal.format.dotnet.CoverletFormat;
import dev.canopy.internal.format.dotnet.DotCoverFormat;
import dev.canopy.internal.format.dotnet.MprofFormat;
import dev.canopy.internal.format.dotnet.NCoverFormat;
import dev.canopy.internal.format.dotnet.OpenCoverFormat;
import dev.canopy.internal.format.dotnet.VisualStudioFormat;
import dev.canopy.internal.format.gcc.GcovFormat;
import dev.canopy.internal.format.gcc.GcovJsonFormat;
import dev.canopy.internal.format.generic.CloverFormat;
import dev.canopy.internal.format.generic.CoberturaFormat;
import dev.canopy.internal.format.generic.CodecovFormat;
import dev.canopy.internal.format.generic.CoverallsFormat;
import dev.canopy.internal.format.generic.SonarFormat;
import dev.canopy.internal.format.generic.StrykerFormat;
import dev.canopy.internal.format.go.GoFormat;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.format.input.ReportPreview;
import dev.canopy.internal.format.js.IstanbulFormat;
import dev.canopy.internal.format.js.IstanbulSummaryFormat;
import dev.canopy.internal.format.js.JestResultsFormat;
import dev.canopy.internal.format.js.V8Format;
import dev.canopy.internal.format.jvm.JacocoExecFormat;
import dev.canopy.internal.format.jvm.JacocoFormat;
import dev.canopy.internal.format.jvm.PitFormat;
import dev.canopy.internal.format.jvm.ScoverageFormat;
import dev.canopy.internal.format.lcov.LcovFormat;
import dev.canopy.internal.format.llvm.LlvmFormat;
import dev.canopy.internal.format.python.CoveragePyFormat;
import dev.canopy.internal.format.reader.ParsedReport;
import dev.canopy.internal.format.reader.ReadContext;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.format.reader.ReportFormat;
import dev.canopy.internal.format.reader.XmlFormat;
import dev.canopy.internal.format.ruby.SimpleCovFormat;
import dev.canopy.internal.format.rust.TarpaulinFormat;
import dev.canopy.internal.format.xcode.XccovFormat;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.project.FileWalk;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises reports by their content, and reads them. */
public final class Formats {
    /** Stands near the start of a report that Canopy wrote. */
    public static final String EXPORT_MARK = FileWalk.EXPORT_MARK;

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
            new JestResultsFormat(),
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

    /** Reads only the start of the file. Empty for anything that is no report, and for a file that cannot be read. */
    public static Optional<ReportFormat> recognise(ReportInput input) {
        ReportPreview preview;
        try {
            preview = input.preview();
            for (ReportFormat format : ALL) {
                if (format.recognises(preview) && format.holdsCoverage(input)) {
                    return Optional.of(format);
                }
            }
            for (ReportFormat format : ALL) {
                if (format instanceof XmlFormat xml && xml.recognisesWrapped(preview)) {
                    return Optional.of(format);
                }
            }
        } catch (CanopyException unreadable) {
            return Optional.empty();
        } finally {
            input.forgetPreview();
        }
        return PluginFormat.recognising(preview);
    }

    /** Whether Canopy wrote this report. One found beside the reports that it was made from would count them twice. */
    public static boolean isOwnExport(ReportInput input) {
        try {
            ReportPreview preview = input.preview();
            return preview.text().startsWith("TN:" + EXPORT_MARK)
                    || preview.text().contains("<!-- " + EXPORT_MARK + " -->")
                    || preview.json().has(EXPORT_MARK)
                    || preview.json().has("*", EXPORT_MARK)
                    || preview.json().has("total", "lines", EXPORT_MARK)
                    || preview.json().has(CanopyFormat.MARKER);
        } catch (CanopyException unreadable) {
            return false;
        } finally {
            input.forgetPreview();
        }
    }

    /** What to tell a user who named a file that {@link #recognise} does not know. */
    public static CanopyException whyUnreadable(ReportInput input) {
        try {
            return new Refusal(
                    ErrorCode.BAD_REPORT, "cannot read " + input.name() + ": " + UnknownFiles.explain(input.preview()));
        } catch (CanopyException e) {
            return UnknownFiles.adviceFor(input.name())
                    .<CanopyException>map(
                            advice -> new Refusal(ErrorCode.BAD_REPORT, "cannot read " + input.name() + ": " + advice))
                    .orElse(e);
        }
    }

    /** Reads inputs that were recognised as this format. Safe to call from several threads. */
    public static ParsedReport read(ReportFormat format, List<ReportInput> inputs, ReadContext context) {
        String name = inputs.getFirst().name() + (inputs.size() > 1 ? " (and " + (inputs.size() - 1) + " more)" : "");
        ReportBuilder report = new ReportBuilder(name, context);
        try {
            format.read(inputs, report);
            return report.result();
        } finally {
            inputs.forEach(ReportInput::forgetPreview);
        }
    }

    /** Whether the start of a report names a JavaScript or TypeScript file, or a component made of them. */
    public static boolean namesScripts(ReportInput input) {
        try {
            return SCRIPT.matcher(input.preview().text()).find();
        } finally {
            input.forgetPreview();
        }
    }
}
