package dev.canopy.internal.syntax.coupling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.syntax.lex.SourceCursor;
import dev.canopy.internal.syntax.lex.Symbol;
import dev.canopy.internal.syntax.lex.SymbolSet;
import dev.canopy.internal.syntax.lex.TokenStream;
import dev.canopy.internal.syntax.lex.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the signs of coupling in code; never in its comments or strings. */
public final class CouplingFinder {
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
    private static final SymbolSet IMPORTS = SymbolSet.of("import using use from");
    private static final SymbolSet BEFORE_METHOD_NAME = SymbolSet.of(". -> def function");
    private static final SymbolSet TYPE_KEYWORDS = SymbolSet.of("class struct record");
    private static final SymbolSet ABSTRACT_KEYWORDS = SymbolSet.of("interface protocol trait");

    /** A language's outside calls, by the term of the identifier that each starts with. */
    public static final class CallIndex {
        private final List<List<OutsideCalls.Call>> byTerm = new ArrayList<>();

        /** The vocabulary must hold the calls' names. */
        public CallIndex(OutsideCalls calls, Vocabulary vocabulary) {
            for (int term = 0; term < vocabulary.size(); term++) {
                byTerm.add(new ArrayList<>());
            }
            for (OutsideCalls.Call call : calls.parsed()) {
                byte[] name = call.name().getBytes(UTF_8);
                byTerm.get(vocabulary.find(name, 0, name.length)).add(call);
            }
        }
    }

    private final TokenStream code;
    private final Set<OutsideResource> dependencies = EnumSet.noneOf(OutsideResource.class);
    private final Set<String> built = new TreeSet<>();
    private final Set<String> taken = new TreeSet<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> abstractTypes = new TreeSet<>();

    private CouplingFinder(TokenStream code) {
        this.code = code;
    }

    public static CouplingSigns find(TokenStream code, CallIndex calls) {
        CouplingFinder finder = new CouplingFinder(code);
        int importLine = 0;
        for (int i = 0; i < code.size(); i++) {
            Symbol symbol = code.symbol(i);
            if (symbol == Symbol.NAME && code.line(i) != importLine) {
                finder.name(i, calls);
            } else if (IMPORTS.has(symbol) && code.startsLine(i) && code.parent(i) == TokenStream.NONE) {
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

    private void name(int i, CallIndex calls) {
        int term = code.term(i);
        if (term != Vocabulary.NAME) {
            for (OutsideCalls.Call call : calls.byTerm.get(term)) {
                if (matches(i, call.rest())) {
                    dependencies.add(call.resource());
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
                && BEFORE_METHOD_NAME.has(code.symbol(i - 1));
        boolean partOfWord = end < source.length()
                && SourceCursor.isNamePart(source.charAt(end - 1))
                && SourceCursor.isNamePart(source.charAt(end));
        return !method && !partOfWord;
    }

    private void type(int i) {
        Symbol before = code.symbol(i - 1);
        if (ABSTRACT_KEYWORDS.has(before)
                || (before == Symbol.TYPE && code.is(i + 1, Symbol.INTERFACE))
                || (before == Symbol.CLASS && isAbstractClass(i))) {
            abstractTypes.add(code.text(i));
        }
        if (TYPE_KEYWORDS.has(before) || before == Symbol.TYPE) {
            declared.add(code.text(i));
        } else if (before == Symbol.NEW || code.is(i + 1, Symbol.OPEN_PAREN) || code.spells(i + 2, "new")) {
            creation(i, before);
        } else if (inConstructorParameters(i) && hasRole(i) && !isInterfaceName(code.text(i))) {
            taken.add(code.text(i));
        }
    }

    /** As in {@code new MailSender()}, {@code MailSender::new()} and Go's {@code mail.NewSender()}. */
    private void creation(int i, Symbol before) {
        boolean declares = before == Symbol.FUNC || before == Symbol.VOID || code.isName(i - 1);
        if (hasRole(i)
                && (!declares || code.startsLine(i))
                && (before != Symbol.DOT || code.text(i).startsWith("New"))) {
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
                && (code.is(i + 1, Symbol.LESS) || code.spells(i, "Queue") || code.spells(i, "PriorityQueue"));
    }

    private static boolean isInterfaceName(String name) {
        return name.charAt(0) == 'I' && Character.isUpperCase(name.charAt(1));
    }

    private boolean inConstructorParameters(int i) {
        int paren = code.parent(i);
        if (!code.is(paren, Symbol.OPEN_PAREN) || code.is(i + 1, Symbol.DOT) || paren == 0) {
            return false;
        }
        String owner = code.text(paren - 1);
        boolean listsBases = code.is(paren - 2, Symbol.CLASS) && !code.is(i - 1, Symbol.COLON) && !code.isName(i + 1);
        boolean namedAfterItsType = declared.contains(owner) && !code.is(paren - 2, Symbol.NEW) && !listsBases;
        boolean goFactory = owner.startsWith("New") && code.is(paren - 2, Symbol.FUNC);
        return CONSTRUCTORS.contains(owner) || namedAfterItsType || goFactory;
    }
}
