package dev.canopy.internal.syntax;

import dev.canopy.internal.io.SourceText;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the signs of coupling in code; never in its comments or strings. */
final class CouplingFinder {
    /** A class is a collaborator, as opposed to a value, if its name says that it does something. */
    private static final String[] ROLES = {
        "Service",
        "Client",
        "Repository",
        "Repo",
        "Dao",
        "DAO",
        "Gateway",
        "Manager",
        "Provider",
        "Controller",
        "Connection",
        "Database",
        "Store",
        "Cache",
        "Queue",
        "Publisher",
        "Producer",
        "Sender",
        "Mailer",
        "Notifier",
        "Scheduler",
        "Engine",
        "Server",
        "Api",
        "API",
        "Adapter",
        "Facade",
        "Processor",
        "Dispatcher",
        "Broker"
    };

    private static final Set<String> CONSTRUCTORS = Set.of("constructor", "__init__", "__construct", "init", "new");
    private static final WordSet IMPORTS = WordSet.of("import using use from");
    private static final WordSet TYPE_KEYWORDS = WordSet.of("class struct record");
    private static final WordSet ABSTRACT_KEYWORDS = WordSet.of("interface protocol trait");

    private final Code code;
    private final Set<Dependency> dependencies = EnumSet.noneOf(Dependency.class);
    private final Set<String> built = new TreeSet<>();
    private final Set<String> taken = new TreeSet<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> abstractTypes = new TreeSet<>();

    private CouplingFinder(Code code) {
        this.code = code;
    }

    static CouplingSigns find(Code code, Lexicon lexicon) {
        CouplingFinder finder = new CouplingFinder(code);
        List<List<Signals.Signal>> signals = lexicon.signalsByTerm();
        int importLine = 0;
        for (int i = 0; i < code.size(); i++) {
            Word word = code.word(i);
            if (word == Word.NAME && code.line(i) != importLine) {
                finder.name(i, signals);
            } else if (IMPORTS.has(word) && code.startsLine(i) && code.parent(i) == Code.NONE) {
                importLine = code.line(i);
            }
        }
        finder.built.removeAll(finder.declared);
        finder.taken.removeAll(finder.declared);
        return new CouplingSigns(
                List.copyOf(finder.dependencies),
                List.copyOf(finder.built),
                List.copyOf(finder.taken),
                List.copyOf(finder.abstractTypes));
    }

    private void name(int i, List<List<Signals.Signal>> signals) {
        int term = code.term(i);
        if (term != Vocabulary.NAME) {
            for (Signals.Signal signal : signals.get(term)) {
                if (matches(i, signal.rest())) {
                    dependencies.add(signal.dependency());
                }
            }
        }
        if (isCapital(code.source().charAt(code.start(i)))) {
            type(i);
        }
    }

    private boolean matches(int i, String rest) {
        SourceText source = code.source();
        int end = code.end(i) + rest.length();
        if (!source.startsWith(rest, code.end(i))) {
            return false;
        }
        // A method of the same name, such as this.fetch(), is not the built-in function.
        boolean method = rest.startsWith("(")
                && Character.isLowerCase(source.charAt(code.start(i)))
                && (code.is(i - 1, Word.DOT)
                        || code.is(i - 1, Word.ARROW)
                        || code.is(i - 1, Word.DEF)
                        || code.is(i - 1, Word.FUNCTION));
        boolean partOfWord = end < source.length()
                && Cursor.isNamePart(source.charAt(end - 1))
                && Cursor.isNamePart(source.charAt(end));
        return !method && !partOfWord;
    }

    private void type(int i) {
        Word before = code.word(i - 1);
        if (ABSTRACT_KEYWORDS.has(before)
                || (before == Word.TYPE && code.is(i + 1, Word.INTERFACE))
                || (before == Word.CLASS && isAbstractClass(i))) {
            abstractTypes.add(code.text(i));
        }
        if (TYPE_KEYWORDS.has(before) || before == Word.TYPE) {
            declared.add(code.text(i));
        } else if (before == Word.NEW || code.is(i + 1, Word.OPEN_PAREN) || code.spells(i + 2, "new")) {
            creation(i, before);
        } else if (inConstructorParameters(i) && hasRole(i) && !isInterfaceName(code.text(i))) {
            taken.add(code.text(i));
        }
    }

    /** As in {@code new MailSender()}, {@code MailSender::new()} and Go's {@code mail.NewSender()}. */
    private void creation(int i, Word before) {
        boolean declares = before == Word.FUNC || before == Word.VOID || code.isName(i - 1);
        if (hasRole(i)
                && (!declares || code.startsLine(i))
                && (before != Word.DOT || code.text(i).startsWith("New"))) {
            built.add(withoutNew(code.text(i)));
        }
    }

    private static String withoutNew(String name) {
        int rest = "New".length();
        return name.startsWith("New") && name.length() > rest && isCapital(name.charAt(rest))
                ? name.substring(rest)
                : name;
    }

    private static boolean isCapital(char c) {
        return c >= 'A' && c <= 'Z';
    }

    private boolean isAbstractClass(int name) {
        return code.spells(name - 2, "abstract") || code.spells(name + 2, "ABC") || code.spells(name + 2, "Protocol");
    }

    private boolean hasRole(int i) {
        int end = code.end(i);
        int length = end - code.start(i);
        char last = code.source().charAt(end - 1);
        for (String role : ROLES) {
            if (role.charAt(role.length() - 1) == last
                    && length >= role.length()
                    && code.source().startsWith(role, end - role.length())) {
                return !isCollection(i, role);
            }
        }
        return false;
    }

    private boolean isCollection(int i, String role) {
        return role.equals("Queue")
                && (code.is(i + 1, Word.LESS) || code.spells(i, "Queue") || code.spells(i, "PriorityQueue"));
    }

    private static boolean isInterfaceName(String name) {
        return name.charAt(0) == 'I' && Character.isUpperCase(name.charAt(1));
    }

    private boolean inConstructorParameters(int i) {
        int paren = code.parent(i);
        if (!code.is(paren, Word.OPEN_PAREN) || code.is(i + 1, Word.DOT) || paren == 0) {
            return false;
        }
        String owner = code.text(paren - 1);
        boolean listsBases = code.is(paren - 2, Word.CLASS) && !code.is(i - 1, Word.COLON) && !code.isName(i + 1);
        return CONSTRUCTORS.contains(owner)
                || (declared.contains(owner) && !code.is(paren - 2, Word.NEW) && !listsBases)
                || (owner.startsWith("New") && code.is(paren - 2, Word.FUNC));
    }
}
