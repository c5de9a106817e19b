package dev.canopy.internal.format.jvm;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Methods of Java, Kotlin, Scala and Groovy. */
public final class JvmNames {
    private static final String PRIMITIVE_CODES = "ZBCSIJFD";
    private static final List<String> PRIMITIVES =
            List.of("boolean", "byte", "char", "short", "int", "long", "float", "double");

    /** Kotlin writes {@code total$lambda$0$tax} for a function that a lambda declares. */
    private static final Pattern LOCAL_IN_LAMBDA = Pattern.compile("\\$\\p{L}");

    private JvmNames() {}

    public static boolean isSource(String path) {
        return path.endsWith(".java") || path.endsWith(".kt") || path.endsWith(".scala") || path.endsWith(".groovy");
    }

    /** Such as {@code Cart.total(int, String)} or {@code lambda in Cart.total}. */
    public static String readable(String className, String method, String descriptor) {
        String type = simpleName(className);
        String parameters = parameters(descriptor);
        if (parameters == null) {
            // Not the JVM's: Pester writes this format too.
            return method;
        }
        String enclosing = enclosingMethod(method);
        if (enclosing != null) {
            return "lambda in " + member(type, enclosing);
        }
        if ((method.equals("invoke") || method.equals("invokeSuspend")) && type.indexOf('$') > 0) {
            // Kotlin makes a class Cart$total$1 for a lambda in Cart.total.
            return "lambda in " + type.substring(0, type.indexOf('$'));
        }
        return method.equals("<clinit>") ? member(type, method) : member(type, method) + parameters;
    }

    private static String member(String type, String method) {
        return switch (method) {
            case "<init>", "new", "_init_", "null", "" -> type;
            case "<clinit>", "static" -> type + " (static initializer)";
            default -> type + "." + method;
        };
    }

    /** javac writes {@code lambda$total$0}, Kotlin {@code total$lambda$0} and Scala {@code $anonfun$total$1}. */
    private static @Nullable String enclosingMethod(String method) {
        if (method.indexOf('$') < 0) {
            return null;
        }
        for (String prefix : List.of("lambda$", "$anonfun$")) {
            if (method.startsWith(prefix)) {
                int end = method.indexOf('$', prefix.length());
                return end < 0 ? "" : method.substring(prefix.length(), end);
            }
        }
        int kotlin = method.indexOf("$lambda");
        return kotlin < 0 || LOCAL_IN_LAMBDA.matcher(method).find(method.lastIndexOf("$lambda") + 1)
                ? null
                : method.substring(0, kotlin);
    }

    /** Nested classes are joined with a dot; an anonymous one keeps its number, as in {@code Cart$1}. */
    private static String simpleName(String className) {
        int start = Math.max(className.lastIndexOf('/'), className.lastIndexOf('.')) + 1;
        char[] name = className.substring(start).toCharArray();
        for (int i = 1; i < name.length - 1; i++) {
            if (name[i] == '$' && Character.isLetter(name[i + 1]) && name[i - 1] != '$') {
                name[i] = '.';
            }
        }
        return new String(name, 0, name.length > 1 && name[name.length - 1] == '$' ? name.length - 1 : name.length);
    }

    /** Null if this is no method descriptor. */
    private static @Nullable String parameters(String descriptor) {
        int close = descriptor.indexOf(')');
        if (!descriptor.startsWith("(") || close < 0 || close == descriptor.length() - 1) {
            return null;
        }
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        int dimensions = 0;
        int at = 1;
        while (at < close) {
            char code = descriptor.charAt(at);
            int end = code == 'L' ? descriptor.indexOf(';', at) : at;
            int primitive = PRIMITIVE_CODES.indexOf(code);
            if (code == '[') {
                dimensions++;
            } else if (primitive >= 0 || end > at) {
                String type =
                        primitive >= 0 ? PRIMITIVES.get(primitive) : simpleName(descriptor.substring(at + 1, end));
                parameters.add(type + "[]".repeat(dimensions));
                dimensions = 0;
            } else {
                return null;
            }
            at = end + 1;
        }
        return parameters.toString();
    }
}
