package dev.canopy.maven;

import dev.canopy.Canopy;
import dev.canopy.Coverage;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes the coverage site of the whole reactor. A failed gate does not fail it. */
@Mojo(name = "report", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ReportMojo extends CanopyMojo {
    @Override
    void work(Canopy canopy, boolean partial) {
        if (partial) {
            getLog().info("Only some modules were built, so this run is not added to the history.");
        }
        Coverage coverage = (partial ? canopy.set("no-snapshot", "true") : canopy).load();
        getLog().info("Wrote " + coverage.writeSite());
        getLog().info(coverage.toString());
    }
}
