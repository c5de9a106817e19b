package dev.canopy.internal.format.dotnet;

import dev.canopy.internal.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Methods of C#, F# and Visual Basic, with those that the compiler made named after the code that they came from. */
public final class DotNetNames {
    private static final List<String> EXTENSIONS = List.of(".cs", ".vb", ".fs", ".razor", ".cshtml", ".xaml");
    private static final int LONGEST_NAME = 2000;
    private static final Map<String, String> KEYWORDS = Map.ofEntries(
            Map.entry("Boolean", "bool"),
            Map.entry("Byte", "byte"),
            Map.entry("SByte", "sbyte"),
            Map.entry("Char", "char"),
            Map.entry("Int16", "short"),
            Map.entry("UInt16", "ushort"),
            Map.entry("Int32", "int"),
            Map.entry("UInt32", "uint"),
            Map.entry("Int64", "long"),
            Map.entry("UInt64", "ulong"),
            Map.entry("Single", "float"),
            Map.entry("Double", "double"),
            Map.entry("Decimal", "decimal"),
            Map.entry("String", "string"),
            Map.entry("Object", "object"));

    private DotNetNames() {}

    public static boolean isSource(String path) {
        return EXTENSIONS.contains(
                path.substring(Math.max(0, path.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
    }

    /** An assembly's name from that of its file. */
    public static String assembly(String fileName) {
        return fileName.replaceFirst("(?i)\\.(dll|exe)$", "");
    }

    /** Whether this is a whole signature, such as {@code System.Void Shop.Cart::Add(System.Int32)}. */
    public static boolean isSignature(String text) {
        if (!text.endsWith(")")) {
            return false;
        }
        int colons = text.indexOf("::");
        int space = text.indexOf(' ');
        // A demangled C++ name can look alike, but has no dots.
        return space > 0 && colons > space && text.lastIndexOf('.', colons) >= 0 && text.indexOf('(', colons) > 0;
    }

    public static String readableSignature(String signature) {
        int colons = signature.indexOf("::");
        if (colons < 0) {
            return signature;
        }
        String type = signature.substring(signature.lastIndexOf(' ', colons) + 1, colons);
        return readable(type, signature.substring(colons + 2));
    }

    /** Turns {@code Cart.Line}, which has no namespace, into {@code Cart/Line}. */
    static String nested(String type) {
        return String.join("/", split(type, "."));
    }

    /** Files nested and compiler-made types under the outermost type, as far as the name shows which that is. */
    public static Unit unit(String assembly, String type) {
        int nested = type.replace('+', '/').indexOf('/');
        List<String> parts = split(nested < 0 ? type : type.substring(0, nested), ".");
        int written = 0;
        while (written < parts.size() && (written == 0 || !isCompilerMade(parts.get(written)))) {
            written++;
        }
        return new Unit(
                assembly, String.join(".", parts.subList(0, written - 1)), String.join(".", parts.subList(0, written)));
    }

    /**
     * Such as {@code Cart.Add(int)} or {@code lambda in Cart.Add}.
     *
     * @param method its name, with its parameters if they are known
     */
    public static String readable(String type, String method) {
        if (type.length() + method.length() > LONGEST_NAME) {
            return method;
        }
        int open = method.indexOf('(');
        String name = open < 0 ? method : method.substring(0, open);
        String parameters =
                open < 0 ? "" : shortTypes(method.substring(open, Math.max(open, method.lastIndexOf(')')) + 1));
        String owner = "";
        String stateMachine = "";
        for (String part : split(type, "./+")) {
            if (!isCompilerMade(part)) {
                owner = withoutArity(part);
                stateMachine = "";
            } else if (!part.startsWith("<>") && !part.startsWith("`") && !part.startsWith("_Closure$")) {
                stateMachine = part;
            }
        }
        if (!stateMachine.isEmpty() && !name.startsWith("<")) {
            String written = member(owner, stateMachine, "");
            return name.equals("MoveNext") ? written : written + " (" + name + ")";
        }
        // F# makes a class total@14 for a lambda on line 14, in total.
        boolean closure = name.equals("Invoke") && owner.indexOf('@') > 0;
        return closure ? "lambda in " + owner.substring(0, owner.indexOf('@')) : member(owner, name, parameters);
    }

    private static boolean isCompilerMade(String type) {
        return type.startsWith("<")
                || type.startsWith("`")
                || type.startsWith("VB$StateMachine_")
                || type.startsWith("_Closure$");
    }

    private static String member(String owner, String name, String parameters) {
        if (name.startsWith("<")) {
            return compilerMadeMember(owner, name, parameters);
        }
        String prefix = owner.isEmpty() ? "" : owner + ".";
        if (name.startsWith("VB$StateMachine_")) {
            return prefix + name.substring(name.indexOf('_', "VB$StateMachine_".length()) + 1);
        }
        if (name.startsWith("get_") || name.startsWith("set_")) {
            return prefix + name.substring("get_".length()) + " (" + name.substring(0, "get".length()) + ")";
        }
        if (name.startsWith("_Lambda$")) {
            return "lambda in " + owner;
        }
        return switch (name) {
            case ".ctor", "" -> owner + parameters;
            case ".cctor" -> owner + " (static constructor)";
            default -> (name.equals(owner) ? "" : prefix) + withoutArity(name) + parameters;
        };
    }

    /** Roslyn writes {@code <Outer>} and a letter: b for a lambda, g for a local function, d for a state machine. */
    private static String compilerMadeMember(String owner, String name, String parameters) {
        int close = closingBracket(name);
        if (close < 0) {
            return name;
        }
        String outer = member(owner, name.substring(1, close), "");
        String suffix = name.substring(close + 1);
        if (suffix.startsWith("b__") || suffix.startsWith("m__")) {
            return outer.startsWith("lambda in ") ? outer : "lambda in " + outer;
        }
        if (suffix.startsWith("g__")) {
            int bar = suffix.indexOf('|');
            return outer + "." + suffix.substring("g__".length(), bar < 0 ? suffix.length() : bar) + parameters;
        }
        return outer;
    }

    private static int closingBracket(String name) {
        int depth = 0;
        for (int i = 0; i < name.length(); i++) {
            depth += depthChange(name.charAt(i));
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private static int depthChange(char c) {
        return switch (c) {
            case '<' -> 1;
            case '>' -> -1;
            default -> 0;
        };
    }

    /** Splits at separators outside angle brackets. */
    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += depthChange(text.charAt(i));
            if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static String withoutArity(String name) {
        int tick = name.indexOf('`');
        return tick < 0 ? name : name.substring(0, tick);
    }

    /** Turns {@code (System.Collections.Generic.List`1<System.Int32>,T)} into {@code (List<int>, T)}. */
    private static String shortTypes(String text) {
        StringBuilder result = new StringBuilder();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("(),<>[]&* :".indexOf(c) >= 0) {
                result.append(shortType(text.substring(start, i))).append(c);
                if (c == ',' && !text.startsWith(" ", i + 1)) {
                    result.append(' ');
                }
                start = i + 1;
            }
        }
        return result.append(text, start, text.length()).toString();
    }

    private static String shortType(String type) {
        String simple = withoutArity(type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('/')) + 1));
        return type.startsWith("System.") ? KEYWORDS.getOrDefault(simple, simple) : simple;
    }
}
