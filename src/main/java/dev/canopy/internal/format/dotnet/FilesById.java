package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.format.input.ReportFaults;
import dev.canopy.internal.format.reader.ReportBuilder;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.model.Checksum;
import dev.canopy.internal.model.FileCoverageBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The source files that a .NET report lists once and refers to by id. */
final class FilesById {
    private final ReportBuilder report;
    private final Map<String, String> paths = new HashMap<>();
    private final Map<String, Checksum> checksums = new HashMap<>();

    FilesById(ReportBuilder report) {
        this.report = report;
    }

    void add(String id, String path) {
        paths.put(id, path);
    }

    /** Takes the checksum from the debug symbols, whose algorithm is named without its dash. */
    void add(String id, String path, String algorithm, String hex) {
        add(id, path);
        String standardName = algorithm.replaceFirst("^SHA(?=\\d)", "SHA-");
        if (List.of("MD5", "SHA-1", "SHA-256").contains(standardName) && !hex.isEmpty()) {
            checksums.put(id, new Checksum(0, standardName, hex.toLowerCase(Locale.ROOT)));
        }
    }

    FileCoverageBuilder file(String id) {
        String path = paths.get(id);
        if (path == null) {
            throw new Refusal(
                    ErrorCode.BAD_RECORD,
                    "a method lies in the file with id " + ReportFaults.quote(id) + ", which is not listed");
        }
        FileCoverageBuilder file = report.file(path);
        Checksum checksum = checksums.get(id);
        return checksum == null ? file : file.checksum(checksum);
    }
}
