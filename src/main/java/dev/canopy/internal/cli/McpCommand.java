package dev.canopy.internal.cli;

import dev.canopy.internal.config.GateKeys;
import dev.canopy.internal.config.HistoryKeys;
import dev.canopy.internal.config.Key;
import dev.canopy.internal.config.RankingKeys;
import dev.canopy.internal.config.Settings;
import dev.canopy.internal.config.SiteKeys;
import dev.canopy.internal.io.ErrorCode;
import dev.canopy.internal.io.Refusal;
import dev.canopy.internal.mcp.AgentServer;
import java.io.IOException;
import java.util.List;

/** {@code canopy mcp}. */
final class McpCommand implements Command {
    @Override
    public String summary() {
        return "Answer coding agents over the Model Context Protocol.";
    }

    @Override
    public List<String> details() {
        return List.of(
                "The agent starts it, and talks to it on standard input and output. It reads the reports again when"
                        + " they change, and ends when its input does.",
                "",
                "  claude mcp add canopy -- canopy mcp",
                "  canopy mcp --root /path/to/project");
    }

    @Override
    public List<Key<?>> flags() {
        return Key.join(
                List.of(SiteKeys.HEADLINE, SiteKeys.OUT, HistoryKeys.HISTORY, HistoryKeys.BASELINE),
                GateKeys.GATING.flags(),
                RankingKeys.RANKING.flags());
    }

    /** A fault in canopy.yml is told to the agent, who would not see it if the server did not start. */
    @Override
    public boolean readsConfiguration() {
        return false;
    }

    @Override
    public int run(Settings settings, Terminal terminal) throws IOException {
        if (settings.options().measure().load().readsStandardInput()) {
            throw new Refusal(
                    ErrorCode.USAGE, "standard input carries the protocol, so it cannot be a report", "Name a file.");
        }
        if (terminal.isInteractive()) {
            terminal.note("Waiting for an MCP client on standard input. Ctrl-D ends it.");
        }
        AgentServer.serve(settings, terminal.variables(), terminal.environment().standardInput(), terminal.out());
        return DONE;
    }
}
