package dev.canopy.internal.load;

import dev.canopy.internal.io.Glob;
import dev.canopy.internal.project.Classification;
import dev.canopy.internal.project.FileWalk;
import dev.canopy.internal.project.Location;
import dev.canopy.internal.project.ProjectFiles;
import dev.canopy.internal.project.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Raw V8 data holds every script that ran, the tests too. This leaves out what c8 does by default. */
record V8Exclusions(ProjectFiles project) {
    /** c8 has no .mts and .cts here, because it counts no such file at all. */
    private static final String SCRIPT = ".{js,cjs,mjs,ts,cts,mts,tsx,jsx}";

    private static final List<Glob> DEFAULTS = Stream.of(
                    "coverage/**",
                    "packages/*/test{,s}/**",
                    "**/*.d.ts",
                    "test{,s}/**",
                    "test{,-*}" + SCRIPT,
                    "**/*{.,-}test" + SCRIPT,
                    "**/__tests__/**",
                    "**/{ava,babel,nyc}.config.{js,cjs,mjs}",
                    "**/jest.config.{js,cjs,mjs,ts}",
                    "**/{karma,rollup,webpack}.config.js",
                    "**/.{eslint,mocha}rc.{js,cjs}")
            .map(Glob::exact)
            .toList();

    /** The entry for a file of a report, if the report is raw V8 data and the file does not count. */
    Optional<LeftOut> leaveOut(FoundReport report, Location location) {
        if (!report.format().name().equals("v8") || !isExcluded(location)) {
            return Optional.empty();
        }
        Classification file = project.classifier().of(location.path());
        return file.stated() && file.isProduct()
                ? Optional.empty()
                : Optional.of(LeftOut.of(
                        LeftOut.Kind.FILE, location.path(), "", "c8 leaves it out of raw V8 data by default"));
    }

    /** c8 may be started in the root or in the file's package. */
    private boolean isExcluded(Location location) {
        SourceFile source = location.source();
        return Glob.selects(DEFAULTS, location.path())
                || (source != null
                        && Glob.selects(
                                DEFAULTS, FileWalk.shown(project.modules().ownerOf(source.file()), source.file())));
    }
}
