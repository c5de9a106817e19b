package dev.canopy.internal.start;

import dev.canopy.internal.cli.Main;

/**
 * The runnable jar's entry, compiled for Java 8. A Java that cannot load the rest would exit with status 1, which means
 * that a gate failed.
 */
public final class JavaCheck {
    private JavaCheck() {}

    public static void main(String[] arguments) {
        String release = System.getProperty("java.specification.version");
        if (release.startsWith("1.") || Integer.parseInt(release) < 25) {
            System.err.println("error: Canopy needs Java 25 or later, but " + System.getProperty("java.home")
                    + " is Java " + System.getProperty("java.version") + ".");
            System.err.println("  Use a newer one, or a package of Canopy that brings its own Java.");
            System.exit(2);
        }
        Main.main(arguments);
    }
}
