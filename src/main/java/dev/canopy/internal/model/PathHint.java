package dev.canopy.internal.model;

import java.util.List;

/**
 * What a report says about where one of its paths leads.
 *
 * @param roots the folders that the path may be relative to, such as Cobertura's {@code <source>} elements
 * @param group the build module that the report files it under, such as a JaCoCo group; may be empty
 */
public record PathHint(PathKind kind, List<String> roots, String group) {
    public static final PathHint PLAIN = new PathHint(PathKind.FILE, List.of(), "");

    public enum PathKind {
        /** A path on the machine that wrote the report, absolute or relative, or a URL. */
        FILE,
        /** A JVM package as folders, then the file's name. */
        JVM_PACKAGE,
        /** A Go import path, then the file's name. */
        GO_IMPORT,
        /** A path that Canopy has already made relative to the project's root. */
        PROJECT
    }
}
