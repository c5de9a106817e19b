package dev.canopy.internal.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern over paths or names: {@code *} and {@code ?} within a folder, {@code **} across folders, {@code {a,b}} and
 * {@code [a-z]}. Matching takes time in proportion to pattern times text, so no pattern can stall a run.
 */
public final class Glob {
    private static final int MAX_ALTERNATIVES = 1000;

    /** Coverlet's {@code [Assembly]Type}. Read as a class of letters, it would match whatever starts with one of them. */
    private static final Pattern ASSEMBLY_FILTER = Pattern.compile("\\[([^!^\\]][^\\]]*)\\][^/]*");

    private static final Pattern RANGE = Pattern.compile("[a-z]-[a-z]|[A-Z]-[A-Z]|\\d-\\d");
    private static final Pattern DOTTED_NAME = Pattern.compile("\\w\\.\\p{L}");
    private static final int LETTERS_OF_A_NAME = 3;

    private static final Pattern WILDCARDS = Pattern.compile("(?s)\\*\\*/|[*?]|\\[.*");

    private final String text;
    private final List<String> alternatives = new ArrayList<>();
    private final boolean matchesNames;
    private final boolean negated;
    private final boolean hasLetterClasses;

    private Glob(String text, boolean matchesNames, boolean isFilter) {
        this.text = text;
        this.matchesNames = matchesNames;
        this.negated = text.startsWith("!") && !text.startsWith("!(");
        String pattern = negated ? text.substring(1) : text;
        this.hasLetterClasses = !matchesNames && !(isFilter && isAssemblyFilter(pattern));
        expand(matchesNames ? pattern.toLowerCase(Locale.ROOT) : pattern.replace('\\', '/'));
    }

    /** Matches exactly the paths that the pattern describes. */
    public static Glob exact(String pattern) {
        return new Glob(pattern, false, false);
    }

    /**
     * Selects project files as .gitignore does: a pattern without a slash matches at any depth, and one that matches
     * a folder selects everything in it.
     */
    public static Glob paths(String pattern) {
        Glob glob = new Glob(pattern, false, true);
        List<String> widened = new ArrayList<>();
        for (String alternative : glob.alternatives) {
            String bare = alternative.endsWith("/") ? alternative.substring(0, alternative.length() - 1) : alternative;
            String anchored = bare.contains("/") ? bare.replaceFirst("^\\.?/", "") : "**/" + bare;
            widened.add(anchored);
            widened.add(bare.equals(".") ? "**" : anchored + "/**");
            if (bare.startsWith("/")) {
                // A file outside the project is shown by its absolute path.
                widened.addAll(List.of(bare, bare + "/**"));
            }
        }
        glob.alternatives.clear();
        glob.alternatives.addAll(widened);
        return glob;
    }

    /** Matches a whole name without regard to case; here {@code *} stands for anything, slashes too. */
    public static Glob names(String pattern) {
        return new Glob(pattern, true, true);
    }

    public static boolean isPattern(String text) {
        return text.chars().anyMatch(c -> "*?[{".indexOf(c) >= 0);
    }

    /** Whether the last pattern that matches takes the candidate in, and is not one that starts with {@code !}. */
    public static boolean selects(List<Glob> globs, String candidate) {
        for (int i = globs.size() - 1; i >= 0; i--) {
            if (globs.get(i).matches(candidate)) {
                return !globs.get(i).negated;
            }
        }
        return false;
    }

    /** Whether the leading brackets hold a name: a star, a dot between words, or three letters that are in no range. */
    public static boolean isAssemblyFilter(String pattern) {
        Matcher filter = ASSEMBLY_FILTER.matcher(pattern);
        if (!filter.matches()) {
            return false;
        }
        String listed = RANGE.matcher(filter.group(1)).replaceAll(range -> isAscending(range.group()) ? "" : "$0");
        return listed.contains("*")
                || DOTTED_NAME.matcher(listed).find()
                || listed.chars().filter(Character::isLetter).count() >= LETTERS_OF_A_NAME;
    }

    private static boolean isAscending(String range) {
        return range.charAt(0) < range.charAt(2);
    }

    /** Whether it starts with {@code !}. That does not change what it {@link #matches}, only what it {@link #selects}. */
    public boolean isNegated() {
        return negated;
    }

    /** For each of a path pattern's alternatives, the pieces of plain text that all its matches contain. */
    public List<List<String>> plainParts() {
        return alternatives.stream()
                .map(alternative -> WILDCARDS
                        .splitAsStream(alternative)
                        .filter(part -> !part.isEmpty())
                        .toList())
                .toList();
    }

    public boolean matches(String candidate) {
        String subject = matchesNames ? candidate.toLowerCase(Locale.ROOT) : candidate;
        for (String alternative : alternatives) {
            if (matches(alternative, subject)) {
                return true;
            }
        }
        return false;
    }

    private void expand(String pattern) {
        Deque<String> pending = new ArrayDeque<>(List.of(pattern));
        for (int steps = 0; !pending.isEmpty(); steps++) {
            if (steps > MAX_ALTERNATIVES) {
                throw new Refusal(
                        ErrorCode.BAD_SETTING,
                        "the pattern " + text + " has more than " + MAX_ALTERNATIVES + " alternatives",
                        "split it into several");
            }
            String next = pending.pop();
            int close = next.indexOf('}', Math.max(0, next.indexOf('{')));
            int open = next.lastIndexOf('{', close);
            if (open < 0) {
                alternatives.add(next);
                continue;
            }
            for (String choice : next.substring(open + 1, close).split(",", -1)) {
                pending.add(next.substring(0, open) + choice + next.substring(close + 1));
            }
        }
    }

    /** Walks the pattern once, keeping every position in the subject that it may have reached. */
    private boolean matches(String pattern, String subject) {
        BitSet reached = new BitSet();
        reached.set(0);
        int at = 0;
        while (at < pattern.length() && !reached.isEmpty()) {
            int end = endOfToken(pattern, at);
            reached = advance(pattern.substring(at, end), subject, reached);
            at = end;
        }
        return reached.get(subject.length());
    }

    private int endOfToken(String pattern, int at) {
        if (pattern.startsWith("**", at)) {
            boolean wholeFolder =
                    !matchesNames && pattern.startsWith("**/", at) && (at == 0 || pattern.charAt(at - 1) == '/');
            return at + (wholeFolder ? 3 : 2);
        }
        int close = hasLetterClasses && pattern.charAt(at) == '[' ? pattern.indexOf(']', at + 2) : -1;
        return Math.max(close, at) + 1;
    }

    private BitSet advance(String token, String subject, BitSet reached) {
        if (token.charAt(0) == '*') {
            return advanceStar(token, subject, reached);
        }
        BitSet next = new BitSet();
        for (int i = reached.nextSetBit(0); i >= 0 && i < subject.length(); i = reached.nextSetBit(i + 1)) {
            // Brackets also match themselves, because web frameworks name folders "[id]".
            if (subject.startsWith(token, i)) {
                next.set(i + token.length());
            }
            if (matchesOne(token, subject.charAt(i))) {
                next.set(i + 1);
            }
        }
        return next;
    }

    private BitSet advanceStar(String token, String subject, BitSet reached) {
        BitSet next = (BitSet) reached.clone();
        boolean crossesFolders = matchesNames || token.length() > 1;
        boolean withinStar = false;
        for (int i = reached.nextSetBit(0); i < subject.length(); i++) {
            boolean slash = subject.charAt(i) == '/';
            withinStar = (withinStar || reached.get(i)) && (crossesFolders || !slash);
            if (withinStar && (slash || !token.endsWith("/"))) {
                next.set(i + 1);
            }
        }
        return next;
    }

    private boolean matchesOne(String token, char c) {
        if (token.length() == 1) {
            return token.equals("?") && (matchesNames || c != '/');
        }
        boolean inverted = token.charAt(1) == '!' || token.charAt(1) == '^';
        boolean listed = false;
        for (int i = inverted ? 2 : 1; i < token.length() - 1; i++) {
            boolean range = token.charAt(i) == '-' && i > 1 && i < token.length() - 2;
            listed |= range ? token.charAt(i - 1) <= c && c <= token.charAt(i + 1) : token.charAt(i) == c;
        }
        return c != '/' && listed != inverted;
    }

    @Override
    public String toString() {
        return text;
    }
}
