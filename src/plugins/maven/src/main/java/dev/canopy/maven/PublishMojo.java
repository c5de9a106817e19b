package dev.canopy.maven;

import dev.canopy.Canopy;
import dev.canopy.Coverage;
import dev.canopy.Published;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Pushes the site of the whole reactor to a branch, and then fails the build if a gate is not met. */
@Mojo(name = "publish", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class PublishMojo extends CanopyMojo {
    @Override
    void work(Canopy canopy, boolean partial) throws MojoFailureException {
        if (partial) {
            throw new MojoFailureException(
                    "only some modules were built, and their site would replace the whole one. Publish without -pl and -rf.");
        }
        Coverage coverage = canopy.load();
        Published published = coverage.publish();
        published.message().lines().forEach(getLog()::info);
        getLog().info(coverage.toString());
        enforce(published.verdicts());
    }
}
