package dev.canopy.internal.app.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.node.MissingNode;

/** The scripts of a package.json. */
final class PackageScripts {
    private static final Pattern CALL =
            Pattern.compile("(?:npm|pnpm|yarn)(?: run(?:-script)?)?(?: -s| --silent)? ([\\w:.-]+)(?: .*)?");
    private static final Pattern LAUNCHER = Pattern.compile("^(?:(?:cross-env|npx|\\w+=\\S*) +)*+");
    private static final Pattern BETWEEN_COMMANDS = Pattern.compile("\\s*(?:&&|\\|\\|?|;)\\s*");

    private static final Pattern IN_MEMBERS =
            Pattern.compile(" (--workspaces?|-ws?|-r|--recursive|--filter|--prefix)(?![\\w-])");

    private final JsonNode manifest;

    PackageScripts(Workplace place) {
        this.manifest = parse(place.text("package.json"));
    }

    /** A damaged file counts as empty. Node and npm name the fault themselves. */
    private static JsonNode parse(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JacksonException damaged) {
            return MissingNode.getInstance();
        }
    }

    /** A command without the variables and launchers before its program. */
    static String bare(String command) {
        return LAUNCHER.matcher(command).replaceFirst("");
    }

    JsonNode field(String name) {
        return manifest.path(name);
    }

    boolean dependsOn(String name) {
        return field("devDependencies").has(name) || field("dependencies").has(name);
    }

    /** The script that {@code npm init} writes only fails. */
    boolean has(String script) {
        return !text(script).isBlank() && !text(script).contains("no test specified");
    }

    /** The command that arguments to the script are passed to. */
    String lastCommand(String script) {
        String[] commands = BETWEEN_COMMANDS.split(text(script), -1);
        return commands[commands.length - 1];
    }

    /** The commands of a script and of the scripts that it calls, in their order. */
    List<String> commands(String script) {
        List<String> commands = new ArrayList<>();
        addCommands(script, new HashSet<>(), commands);
        return commands;
    }

    private void addCommands(String script, Set<String> seen, List<String> commands) {
        if (!has(script) || !seen.add(script)) {
            return;
        }
        addCommands("pre" + script, seen, commands);
        for (String command : BETWEEN_COMMANDS.split(text(script), -1)) {
            Matcher call = CALL.matcher(bare(command));
            if (call.matches()
                    && has(call.group(1))
                    && !IN_MEMBERS.matcher(command).find()) {
                addCommands(call.group(1), seen, commands);
            } else {
                commands.add(command);
            }
        }
        addCommands("post" + script, seen, commands);
    }

    private String text(String script) {
        return field("scripts").path(script).asString("").strip();
    }
}
