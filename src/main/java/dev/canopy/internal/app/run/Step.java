package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Shell;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * One command of a {@link TestPlan}.
 *
 * @param variables set in the command's environment
 * @param remedy what to do if it fails; may be empty
 */
public record Step(Purpose purpose, String command, Map<String, String> variables, String remedy) {
    /** Decides what a failure means. */
    public enum Purpose {
        PREPARATION,
        TESTS,
        CONVERSION,
        /** The run can do without it, because Canopy reads the data itself. */
        OPTIONAL_CONVERSION
    }

    public static Step tests(String command) {
        return new Step(Purpose.TESTS, command, Map.of(), "");
    }

    public static Step conversion(String command) {
        return new Step(Purpose.CONVERSION, command, Map.of(), "");
    }

    static Step optionalConversion(String command) {
        return new Step(Purpose.OPTIONAL_CONVERSION, command, Map.of(), "");
    }

    static Step preparation(String command) {
        return new Step(Purpose.PREPARATION, command, Map.of(), "");
    }

    Step with(String variable, String value) {
        Map<String, String> more = new TreeMap<>(variables);
        more.put(variable, value);
        return new Step(purpose, command, more, remedy);
    }

    public Step orElse(String advice) {
        return new Step(purpose, command, variables, advice);
    }

    /** This step of a folder's plan, for a shell in the root. */
    Step in(Path root, Path folder) {
        return new Step(purpose, Shell.inFolder(root, folder, command), variables, remedy);
    }

    /** As a user would type it. */
    public String shown() {
        StringBuilder line = new StringBuilder();
        variables.forEach((name, value) -> line.append(
                Shell.IS_WINDOWS
                        ? "set \"" + name + "=" + value + "\" && "
                        : "export " + name + "=" + Shell.quote(value) + " && "));
        return line + command;
    }
}
