package dev.canopy.internal.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the server offers and answers, whichever version of the protocol asks. */
final class Service {
    static final String INSTRUCTIONS = "Canopy reads this project's coverage reports; it never runs the tests."
            + " Start with summary and priorities, and read the gaps with uncovered_lines. After the tests have run"
            + " again with coverage, the next answer uses the new report.";

    static final String PLAIN_TEXT = "text/plain";

    static final List<Tool> TOOLS = Stream.of(FileTools.ALL, PlanningTools.ALL, ChangeTools.ALL)
            .flatMap(List::stream)
            .toList();

    record Reply(String text, boolean failed) {}

    private final Workspace workspace;

    Service(Workspace workspace) {
        this.workspace = workspace;
    }

    static String uriOf(Resource resource) {
        return "canopy://" + resource.name();
    }

    Reply call(Tool tool, @Nullable Map<String, Object> given) {
        return reply(() -> {
            Arguments arguments = new Arguments(tool.parameters(), requireNonNullElse(given, Map.of()));
            int offset = arguments.count(Parameter.OFFSET, 0);
            int limit = arguments.count(Parameter.LIMIT, tool.rows());
            workspace.refresh();
            return tool.answer().apply(workspace, arguments).page(workspace.notes(), offset, limit);
        });
    }

    Reply read(Resource resource) {
        return reply(() -> {
            workspace.refresh();
            return resource.answer().apply(workspace).start(workspace.notes());
        });
    }

    /** Whatever goes wrong, the agent gets a message and the server goes on. */
    private Reply reply(Supplier<String> answer) {
        String fault;
        try {
            return new Reply(answer.get(), false);
        } catch (CanopyException e) {
            fault = String.valueOf(e.getMessage());
        } catch (OutOfMemoryError e) {
            workspace.forget();
            fault = "Canopy ran out of memory. Start the server with more, as in CANOPY_OPTS=-Xmx4g.";
        } catch (RuntimeException | StackOverflowError e) {
            fault = "Canopy has a bug: " + e + "\nPlease report it.";
        }
        return new Reply(Wording.clipped(fault, Answer.LONGEST_HEAD), true);
    }
}
