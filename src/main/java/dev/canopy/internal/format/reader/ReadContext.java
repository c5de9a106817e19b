package dev.canopy.internal.format.reader;

import dev.canopy.internal.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a reader may ask of the project. */
public interface ReadContext {
    /** Whether the user's module, package and class filters let this code in. */
    boolean includes(Unit unit);

    /** The decoded text of the project file that a reported path means, with its line ends and any BOM as they are. */
    Optional<String> sourceText(String reportedPath);

    /** The folders and jars of compiled classes: those given, else those of the builds under the root. */
    List<Path> classes();

    /**
     * Asks to leave out a part of the report that is of an earlier run, and lists it if so.
     *
     * @return false if the part must be read, as every part of a report that the user named is
     */
    default boolean leaveOutOldPart(String part, String reason) {
        return false;
    }

    /** Hears, before it is asked about a unit, what else it is called. A unit that has only a module stands for that. */
    default void noteAlias(Unit unit, String alias) {}

    /** The name of the JVM module that is built in a folder. */
    default String moduleIn(Path folder) {
        return String.valueOf(folder.getFileName());
    }

    /** Where readers keep what speeds up the next report of the same load. */
    default ReaderCache cache() {
        return new ReaderCache();
    }
}
