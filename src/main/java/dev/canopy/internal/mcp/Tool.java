package dev.canopy.internal.mcp;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A question that an agent can ask.
 *
 * @param rows how many rows an answer has if no limit is given
 * @param writes whether it changes a file
 */
record Tool(
        String name,
        String description,
        List<Parameter> parameters,
        int rows,
        boolean writes,
        BiFunction<Workspace, Arguments, Answer> answer) {
    /** A tool that only reads, and whose answer can be paged through. */
    static Tool query(
            String name,
            String description,
            int rows,
            BiFunction<Workspace, Arguments, Answer> answer,
            Parameter... own) {
        List<Parameter> parameters = Stream.concat(Stream.of(own), Stream.of(Parameter.LIMIT, Parameter.OFFSET))
                .toList();
        return new Tool(name, description, parameters, rows, false, answer);
    }
}
