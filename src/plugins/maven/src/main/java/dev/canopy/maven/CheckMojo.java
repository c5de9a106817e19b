package dev.canopy.maven;

import dev.canopy.Canopy;
import dev.canopy.Coverage;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Applies the gates to the whole reactor, and fails the build if one is not met. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends CanopyMojo {
    @Override
    void work(Canopy canopy, boolean partial) throws MojoFailureException {
        if (partial) {
            getLog().warn("Only some modules were built, and the gates see only those.");
        }
        Coverage coverage = canopy.load();
        if (coverage.verdicts().isEmpty()) {
            throw new MojoFailureException(
                    "there is no gate to apply. Give one in canopy.yml, or as <settings><min>lines=80</min></settings>.");
        }
        getLog().info(coverage.toString());
        enforce(coverage.verdicts());
    }
}
