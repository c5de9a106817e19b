package dev.canopy.internal.format.symbol;

import java.net.IDN;
import java.util.List;
import java.util.Map;

/** Rust's v0 mangling. Lifetimes and the hashes of crates are left out. */
final class RustName {
    private static final String BASE_62 = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final Map<String, String> BASIC_TYPES =
            MangledName.table("a i8;b bool;c char;d f64;e str;f f32;h u8;"
                    + "i isize;j usize;l i32;m u32;n i128;o u128;s i16;t u16;u ();v ...;x i64;y u64;z !;p _");

    private final MangledName in;

    private RustName(String afterPrefix) {
        in = new MangledName(afterPrefix);
    }

    static String demangle(String symbol) {
        return new RustName(symbol.substring("_R".length())).path();
    }

    private String path() {
        return in.nested(() -> switch (in.next()) {
            case 'C' -> {
                disambiguator();
                yield identifier();
            }
            case 'M' -> {
                skipImplPath();
                yield type();
            }
            case 'X' -> {
                skipImplPath();
                yield "<" + type() + " as " + path() + ">";
            }
            case 'Y' -> "<" + type() + " as " + path() + ">";
            case 'N' -> member();
            case 'I' -> path() + arguments(in.list(this::argument));
            case 'B' -> in.earlier(base62(), this::path);
            default -> throw new MangledName.NotUnderstood();
        });
    }

    private void skipImplPath() {
        disambiguator();
        path();
    }

    private String member() {
        char namespace = in.next();
        String parent = path();
        long index = disambiguator();
        String name = identifier();
        if (Character.isUpperCase(namespace)) {
            return parent + "::{" + (namespace == 'C' ? "closure" : "shim") + "#" + index + "}";
        }
        return name.isEmpty() ? parent : parent + "::" + name;
    }

    private static String arguments(List<String> arguments) {
        arguments.removeIf(String::isEmpty);
        return arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">";
    }

    private String argument() {
        if (skipNumber("L")) {
            return "";
        }
        return in.take("K") ? constant() : type();
    }

    private String type() {
        char code = in.peek();
        if ("CMXYNI".indexOf(code) >= 0) {
            return path();
        }
        in.next();
        return in.nested(() -> switch (code) {
            case 'A' -> "[" + type() + "; " + constant() + "]";
            case 'S' -> "[" + type() + "]";
            case 'T' -> "(" + String.join(", ", in.list(this::type)) + ")";
            case 'R', 'Q' -> {
                skipNumber("L");
                yield (code == 'R' ? "&" : "&mut ") + type();
            }
            case 'P' -> "*const " + type();
            case 'O' -> "*mut " + type();
            case 'F' -> function();
            case 'D' -> traitObject();
            case 'B' -> in.earlier(base62(), this::type);
            default -> {
                String basic = BASIC_TYPES.getOrDefault(String.valueOf(code), "");
                MangledName.require(!basic.isEmpty());
                yield basic;
            }
        });
    }

    private String function() {
        skipNumber("G");
        in.take("U");
        if (in.take("K") && !in.take("C")) {
            identifier();
        }
        String parameters = "fn(" + String.join(", ", in.list(this::type)) + ")";
        return in.take("u") ? parameters : parameters + " -> " + type();
    }

    private String traitObject() {
        skipNumber("G");
        List<String> traits = in.list(() -> {
            String trait = path();
            while (in.take("p")) {
                identifier();
                type();
            }
            return trait;
        });
        skipNumber("L");
        return "dyn " + String.join(" + ", traits);
    }

    private String constant() {
        if (in.take("p")) {
            return "_";
        }
        if (in.take("B")) {
            return in.earlier(base62(), this::constant);
        }
        boolean truth = in.next() == 'b';
        String sign = in.take("n") ? "-" : "";
        String hex = in.upTo('_');
        MangledName.require(hex.matches("[0-9a-f]{1,16}"));
        return truth ? String.valueOf(hex.equals("1")) : sign + Long.toUnsignedString(Long.parseUnsignedLong(hex, 16));
    }

    private String identifier() {
        boolean punycode = in.take("u");
        int length = in.take("0") ? 0 : in.number();
        in.take("_");
        String name = in.characters(length);
        return punycode ? IDN.toUnicode("xn--" + name.replaceFirst("_(?!.*_)", "-")) : name;
    }

    private long disambiguator() {
        return in.take("s") ? base62() + 1 : 0;
    }

    private boolean skipNumber(String tag) {
        boolean found = in.take(tag);
        if (found) {
            base62();
        }
        return found;
    }

    private long base62() {
        String digits = in.upTo('_');
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = value * BASE_62.length() + BASE_62.indexOf(digits.charAt(i));
        }
        return digits.isEmpty() ? 0 : value + 1;
    }
}
