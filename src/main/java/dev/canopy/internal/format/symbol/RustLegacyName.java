package dev.canopy.internal.format.symbol;

import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rust's older mangling: a C++ nested name that ends in a hash, with punctuation escaped. */
final class RustLegacyName {
    private static final int HASH_LENGTH = "17h0123456789abcdefE".length();
    private static final Pattern ESCAPE = Pattern.compile("\\$(u[0-7][0-9a-f]|[A-Z]{1,2})\\$");
    private static final Map<String, String> ESCAPES = MangledName.table("SP @;BP *;RF &;LT <;GT >;LP (;RP );C ,");

    private RustLegacyName() {}

    static String demangle(String symbol) {
        MangledName in = new MangledName(symbol.substring("_ZN".length(), symbol.length() - HASH_LENGTH));
        StringJoiner path = new StringJoiner("::");
        do {
            String part = in.characters(in.number());
            String bare = (part.startsWith("_$") ? part.substring(1) : part).replace("..", "::");
            path.add(ESCAPE.matcher(bare).replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1)))));
        } while (in.peek() != 0);
        return path.toString();
    }

    private static String unescape(String code) {
        return code.startsWith("u")
                ? Character.toString(Integer.parseInt(code.substring(1), 16))
                : ESCAPES.getOrDefault(code, code);
    }
}
