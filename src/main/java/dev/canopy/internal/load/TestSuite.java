package dev.canopy.internal.load;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The tests that one build tool would run in a folder.
 *
 * @param extensions those of the sources that the tool measures
 * @param runsMembers whether the command also stands for the members of the folder's workspace
 * @param command for a shell in the root
 */
public record TestSuite(
        Path folder, String tool, Set<String> extensions, boolean runsMembers, Supplier<String> command) {
    boolean measures(String path) {
        return extensions.contains(path.substring(path.lastIndexOf('.') + 1));
    }
}
