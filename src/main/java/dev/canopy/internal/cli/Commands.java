package dev.canopy.internal.cli;

import dev.canopy.internal.config.InputKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.Keys;
import java.util.List;

/** The commands by name. Each is made only when it is needed, which keeps the others' classes from loading. */
final class Commands {
    static final List<String> NAMES = List.of(
            "report",
            "publish",
            "comment",
            "summary",
            "show",
            "hotspots",
            "diff",
            "check",
            "history",
            "export",
            "badge",
            "portfolio",
            "init",
            "config",
            "serve",
            "mcp");

    private Commands() {}

    static Command named(String name) {
        return switch (name) {
            case "report" -> new ReportCommand();
            case "publish" -> new PublishCommand();
            case "comment" -> new CommentCommand();
            case "summary" -> new SummaryCommand();
            case "show" -> new ShowCommand();
            case "hotspots" -> new HotspotsCommand();
            case "export" -> new ExportCommand();
            case "badge" -> new BadgeCommand();
            case "portfolio" -> new PortfolioCommand();
            case "diff" -> new DiffCommand();
            case "check" -> new CheckCommand();
            case "history" -> new HistoryCommand();
            case "init" -> new InitCommand();
            case "config" -> new ConfigCommand();
            case "serve" -> new ServeCommand();
            case "mcp" -> new McpCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    static List<Key<?>> flagsOf(Command command) {
        return readsCoverage(command) ? Key.join(command.flags(), Keys.OF_INPUT) : command.flags();
    }

    static boolean readsCoverage(Command command) {
        return command.arguments().contains(InputKeys.REPORTS);
    }
}
