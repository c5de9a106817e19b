package dev.canopy.internal.format.jvm;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a Kotlin source declares outside any class. It relies on such declarations not being indented. */
final class TopLevelDeclarations {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?:[@\\w][\\w.:]*+(?:\\((?:[^()]++|\\([^()]*+\\)){0,20}+\\))?+ ++){0,12}?"
                    + "(?:(?:class|object|(?:fun )?interface) ++`?(\\w+)|fun|val|var)\\b",
            Pattern.UNICODE_CHARACTER_CLASS);

    private static final Pattern ANNOTATION_OR_MODIFIER = Pattern.compile("@.*|[a-z]++\\s*");

    private TopLevelDeclarations() {}

    /**
     * The names of the classes by their first lines; a function or a property has the empty name. A declaration starts at
     * its annotations, because the compiler puts a constructor there.
     */
    static Map<Integer, String> of(String source) {
        Map<Integer, String> declared = new HashMap<>();
        List<String> lines = source.lines().toList();
        int head = 0;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            Matcher declaration = DECLARATION.matcher(line);
            if (declaration.lookingAt()) {
                declared.put(head > 0 ? head : number, requireNonNullElse(declaration.group(1), ""));
                head = 0;
            } else if (head == 0 && ANNOTATION_OR_MODIFIER.matcher(line).matches()) {
                head = number;
            }
        }
        return declared;
    }
}
