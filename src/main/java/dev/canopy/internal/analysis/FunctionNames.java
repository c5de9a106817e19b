package dev.canopy.internal.analysis;

import dev.canopy.internal.model.Declaration;
import dev.canopy.internal.model.FunctionCoverage;
import dev.canopy.internal.syntax.measure.SourceFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes apart the names that reports and sources give functions. */
final class FunctionNames {
    private static final String LAMBDA = "lambda in ";
    private static final String STATIC_INITIALIZER = "static initializer";

    /** What the source analysis calls the code of an initializer that is not named after its class. */
    private static final Set<String> INITIALIZERS = Set.of("constructor", "init", "initializer");

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}_]+");

    /** What Kotlin adds to an internal function's name, or to that of one that takes a value class. */
    private static final Pattern MANGLING = Pattern.compile("(?<=\\w)(-[\\w-]+|\\$(?!default$|suspendImpl$)\\w+)$");

    private static final Pattern WITH_ARITY = Pattern.compile("(?:MACRO-)?([^/]+)/(\\d{1,3})");

    /** The last part of a local function's name. A number follows it where two have one name. */
    private static final Pattern LOCAL = Pattern.compile("\\$([^$\\d][^$-]*+)(?:[$-]\\d++)?$");

    private FunctionNames() {}

    /**
     * Maps Elixir's {@code pad/2} to {@code pad}. Only a name's highest arity is mapped, because the compiler makes the
     * lower ones of its default values.
     */
    static Map<String, String> withoutArity(List<FunctionCoverage> functions) {
        Map<String, Matcher> highest = new HashMap<>();
        functions.stream()
                .filter(function -> function.line() == 0)
                .map(function -> WITH_ARITY.matcher(function.name()))
                .filter(Matcher::matches)
                .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.group(2))))
                .forEach(name -> highest.put(name.group(1), name));
        return highest.values().stream().collect(Collectors.toMap(Matcher::group, name -> name.group(1)));
    }

    /** The last part of a name, without its parameters and type arguments. */
    static String bareName(String name) {
        int depth = 0;
        int start = 0;
        int end = name.length();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '(' || c == '<' || c == '[') {
                if (depth == 0 && i > start) {
                    end = Math.min(end, i);
                }
                depth++;
            } else if (c == ')' || c == '>' || c == ']') {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0 && (c == '.' || c == ':' || c == '#')) {
                start = i + 1;
                end = name.length();
            }
        }
        return name.substring(start, end);
    }

    /** The name that a reported function has in its source. */
    static String nameInSource(FunctionCoverage function) {
        String bare = bareName(function.name());
        Declaration declaration = function.declaration();
        if (isStaticInitializer(function)) {
            return STATIC_INITIALIZER;
        }
        // The constructor of an anonymous class ends in its number, which is no mangling.
        return declaration.signature().isEmpty() || isInitializer(function)
                ? bare
                : MANGLING.matcher(bare).replaceFirst("");
    }

    /**
     * The name that a reported function has in its source if it is a local one of Kotlin, which {@code total$tax} may be;
     * empty if it cannot be.
     */
    static String nameIfLocal(FunctionCoverage function) {
        if (function.declaration().method().indexOf('$') <= 0) {
            return "";
        }
        Matcher local = LOCAL.matcher(function.declaration().method());
        return local.find() ? local.group(1) : "";
    }

    /** Kotlin starts a local function's name with that of the outermost one, or with {@code _init_} or {@code _get_}. */
    static boolean liesWhereItsNameSays(FunctionCoverage local, SourceFunction candidate) {
        String method = local.declaration().method();
        List<String> around = functionsAround(candidate);
        return method.startsWith("_")
                ? !around.isEmpty()
                : around.stream().anyMatch(name -> method.startsWith(name + "$") || method.startsWith(name + "_"));
    }

    private static List<String> functionsAround(SourceFunction function) {
        String name = function.name();
        List<String> around = words(name.substring(0, Math.max(0, name.lastIndexOf(function.simpleName()))));
        words(function.owner()).forEach(around::remove);
        return around;
    }

    /** What the JVM calls an accessor of Kotlin, such as {@code getTotal} for {@code total.get}; empty for any other function. */
    static String jvmNameOfAccessor(SourceFunction function) {
        String name = function.simpleName();
        if (!name.endsWith(".get") && !name.endsWith(".set")) {
            return "";
        }
        int dot = name.lastIndexOf('.');
        String property = name.substring(0, dot);
        String verb = name.substring(dot + 1);
        if (property.length() > 2 && property.startsWith("is") && !Character.isLowerCase(property.charAt(2))) {
            return verb.equals("get") ? property : verb + property.substring(2);
        }
        return property.isEmpty() ? "" : verb + Character.toUpperCase(property.charAt(0)) + property.substring(1);
    }

    /** Whether a compiler made it of a lambda, and the report counts it apart from the function that it stands in. */
    static boolean isLambda(FunctionCoverage function) {
        return function.name().startsWith(LAMBDA) && !function.lines().isEmpty();
    }

    /** The JVM puts an initializer on the line of the first field, where it must not be taken for that field's lambda. */
    static boolean mayBeTheSame(FunctionCoverage reported, SourceFunction candidate) {
        return !isInitializer(reported)
                || (!isStaticInitializer(reported) && INITIALIZERS.contains(candidate.simpleName()));
    }

    private static boolean isInitializer(FunctionCoverage function) {
        return function.declaration().method().endsWith("init>");
    }

    private static boolean isStaticInitializer(FunctionCoverage function) {
        return function.declaration().method().equals("<clinit>");
    }

    /** The class in a reported function's name; empty if the report names none. */
    static String ownerOf(FunctionCoverage function) {
        if (!function.declaration().isKnown()) {
            return "";
        }
        String name = function.name().replaceFirst("^" + LAMBDA, "").replaceFirst("[ (<].*", "");
        String type = function.declaration().type();
        int dot = name.lastIndexOf('.');
        // A constructor is called as its class is.
        boolean onlyClass = dot < 0 || words(type).contains(name.substring(dot + 1));
        return onlyClass ? name : name.substring(0, dot);
    }

    /**
     * How well a function of the source fits one that the report declares: first by the types around it, then by its
     * parameters, then by how few functions hold it. It is negative if it lies in another class.
     */
    static int fit(FunctionCoverage reported, SourceFunction candidate) {
        List<String> types = words(reported.declaration().type());
        List<String> owners = words(candidate.owner());
        if (!owners.isEmpty() && !types.contains(owners.getLast()) && !isInSameObject(types, candidate)) {
            return -1;
        }
        // Every class's static initializer has the same name, so a nested class would take that of the class around it.
        if (isStaticInitializer(reported)
                && !owners.isEmpty()
                && !owners.getLast().equals(types.getLast())) {
            return -1;
        }
        owners.retainAll(types);
        List<String> given =
                parameters(reported.name().replaceFirst("^[^(]*\\(?", "").replaceFirst("\\)$", ""));
        List<String> declared = parameters(candidate.parameters());
        int alike = Math.max(alikeFrom(0, given, declared), alikeFrom(given.size() - declared.size(), given, declared));
        return 10_000 * (owners.size() + 1)
                + 10 * alike
                - 11 * Math.abs(given.size() - declared.size())
                - functionsAround(candidate).size();
    }

    /** The source names an anonymous object after its supertype, and Kotlin after its function, as in {@code Cart$rule$1}. */
    private static boolean isInSameObject(List<String> types, SourceFunction candidate) {
        int number = types.size() - 1;
        return number > 0
                && Character.isDigit(types.get(number).charAt(0))
                && words(candidate.owner()).contains(types.get(number - 1));
    }

    /** Compilers put parameters of their own before those of the source, or behind them. An array counts more than its element. */
    private static int alikeFrom(int offset, List<String> given, List<String> declared) {
        int alike = 0;
        for (int i = 0; offset >= 0 && i < declared.size() && offset + i < given.size(); i++) {
            String type = given.get(offset + i);
            String parameter = declared.get(i);
            List<String> names = words(type.replaceFirst("<.*", "").toLowerCase(Locale.ROOT));
            boolean sameType = !names.isEmpty()
                    && words(parameter.replaceAll("<.*>", " ").toLowerCase(Locale.ROOT))
                            .contains(names.getLast());
            boolean sameCase = sameType && words(parameter).containsAll(words(type));
            alike += (sameType ? 2 : 0) + (sameCase ? 1 : 0) + (type.contains("[") == isArray(parameter) ? 1 : 0);
        }
        return alike;
    }

    private static boolean isArray(String parameter) {
        return parameter.contains("[")
                || parameter.contains("...")
                || parameter.contains("Array")
                || parameter.contains("vararg");
    }

    /** Splits at the commas outside brackets. */
    private static List<String> parameters(String text) {
        List<String> parameters = new ArrayList<>();
        int depth = 0;
        int start = 0;
        String list = text.replace("->", "  ").replace("=>", "  ") + ",";
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += ("(<[{".indexOf(c) >= 0 ? 1 : 0) - (")>]}".indexOf(c) >= 0 ? 1 : 0);
            if (c == ',' && depth <= 0) {
                parameters.add(list.substring(start, i));
                start = i + 1;
            }
        }
        parameters.removeIf(String::isBlank);
        return parameters;
    }

    private static List<String> words(String text) {
        return NOT_A_WORD
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
