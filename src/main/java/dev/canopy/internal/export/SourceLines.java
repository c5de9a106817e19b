package dev.canopy.internal.export;

import dev.canopy.internal.analysis.AnalysedFile;
import dev.canopy.internal.project.SourceFile;
import java.util.Optional;
import java.util.OptionalInt;

/** The lengths of a source's lines, for the formats that want a column where a line ends. */
final class SourceLines {
    private final int[] lengths;

    SourceLines(AnalysedFile file) {
        lengths = Optional.ofNullable(file.source())
                .flatMap(SourceFile::text)
                .orElse("")
                .lines()
                .mapToInt(String::length)
                .toArray();
    }

    /** In UTF-16 units; empty if there is no source or no such line. */
    OptionalInt lengthOf(int line) {
        return line >= 1 && line <= lengths.length ? OptionalInt.of(lengths[line - 1]) : OptionalInt.empty();
    }
}
