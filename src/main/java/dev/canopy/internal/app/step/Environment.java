package dev.canopy.internal.app.step;

import dev.canopy.internal.git.CiEnvironment;
import dev.canopy.internal.git.CiJob;
import dev.canopy.internal.project.FileWalk;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * The process that Canopy works in.
 *
 * @param standardInput where the report or patch named {@code -} comes from
 */
public record Environment(Path workingDirectory, Map<String, String> variables, InputStream standardInput) {
    /** A path as the user would type it here. */
    public String shown(Path path) {
        return FileWalk.shown(workingDirectory, path);
    }

    public boolean isCi() {
        return ci().commit().isPresent();
    }

    public CiJob job() {
        return new CiJob(ci());
    }

    CiEnvironment ci() {
        return new CiEnvironment(variables);
    }
}
