package dev.canopy.internal.cli;

import dev.canopy.internal.config.Key;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shows a page in the user's browser. */
final class Browser {
    static final Key<Boolean> OPEN = Key.toggle("open", "Show the site in a browser ($BROWSER, or the system's).");

    private Browser() {}

    /** A machine without a browser is no reason to fail: the user is told the address. */
    static void open(URI address, Terminal terminal) {
        List<String> command = new ArrayList<>(opener(System.getProperty("os.name"), terminal.variables()));
        command.add(address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.note("Could not start " + command.getFirst() + ". Open " + address + " in a browser.");
        }
    }

    static List<String> opener(String system, Map<String, String> variables) {
        String chosen = variables.getOrDefault("BROWSER", "");
        if (!chosen.isBlank()) {
            return List.of(chosen);
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
    }
}
