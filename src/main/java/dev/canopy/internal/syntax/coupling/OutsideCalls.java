package dev.canopy.internal.syntax.coupling;

import dev.canopy.internal.syntax.lex.SourceCursor;
import java.util.ArrayList;
import java.util.List;

/**
 * The pieces of code by which a language reaches outside the program, such as {@code Instant.now()}. Each component
 * lists some, separated by {@code |}. One that ends in a letter matches whole words only.
 */
public record OutsideCalls(String clock, String network, String files, String database, String environment) {
    public static final OutsideCalls NONE = new OutsideCalls("", "", "", "", "");

    /** An identifier, and the text that must follow it. */
    record Call(String name, String rest, OutsideResource resource) {}

    /** The identifiers that the calls start with. */
    public List<String> names() {
        return parsed().stream().map(Call::name).toList();
    }

    List<Call> parsed() {
        List<Call> calls = new ArrayList<>();
        parse(clock, OutsideResource.CLOCK, calls);
        parse(network, OutsideResource.NETWORK, calls);
        parse(files, OutsideResource.FILES, calls);
        parse(database, OutsideResource.DATABASE, calls);
        parse(environment, OutsideResource.ENVIRONMENT, calls);
        return calls;
    }

    private static void parse(String pieces, OutsideResource resource, List<Call> calls) {
        for (String piece : pieces.split("\\|", -1)) {
            int end = 0;
            while (end < piece.length() && SourceCursor.isNamePart(piece.charAt(end))) {
                end++;
            }
            if (end > 0) {
                calls.add(new Call(piece.substring(0, end), piece.substring(end), resource));
            }
        }
    }
}
