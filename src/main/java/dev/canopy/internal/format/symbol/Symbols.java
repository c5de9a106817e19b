package dev.canopy.internal.format.symbol;

import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.model.Numbering;
import java.util.Collection;

/** Function names from formats that do not say which language they describe. */
public final class Symbols {
    private static final Numbering MANGLED = Numbering.stable("mangled");
    private static final Numbering PLAIN = Numbering.stable("name");
    private static final Numbering GENERATED = Numbering.positional("generated-name");

    private Symbols() {}

    /** The name as people wrote it; the symbol itself where it is not one that is understood. */
    public static String readable(String symbol) {
        if (DotNetNames.isSignature(symbol)) {
            return DotNetNames.readableSignature(symbol);
        }
        String bare = withoutFile(symbol);
        // Apple's linkers put another underscore first.
        String mangled = bare.startsWith("__Z") || bare.startsWith("__R") ? bare.substring(1) : bare;
        try {
            if (isLegacyRust(mangled)) {
                return RustLegacyName.demangle(mangled);
            }
            if (mangled.startsWith("_R")) {
                return RustName.demangle(mangled);
            }
            return mangled.startsWith("_Z") ? CppName.demangle(mangled) : bare;
        } catch (MangledName.NotUnderstood e) {
            return bare;
        }
    }

    /** LLVM puts {@code file.c:} before the name of a function that is private to its file. */
    private static String withoutFile(String symbol) {
        int colon = Math.max(symbol.lastIndexOf(':'), symbol.lastIndexOf(';'));
        boolean prefixed = colon > 0
                && colon < symbol.length() - 1
                && symbol.lastIndexOf('.', colon) > 0
                && symbol.indexOf(' ', colon) < 0
                && !symbol.contains("::");
        return prefixed ? symbol.substring(colon + 1) : symbol;
    }

    /**
     * How far one file's function names can be trusted in another report. C++ reports list different instantiations
     * under names that hold; Istanbul's {@code (anonymous_3)} and the hashes in Rust's names depend on the build.
     */
    public static Numbering numbering(Collection<String> symbols) {
        Numbering numbering = PLAIN;
        for (String symbol : symbols) {
            if (symbol.startsWith("(") || symbol.startsWith("_R") || isLegacyRust(symbol)) {
                return GENERATED;
            }
            if (symbol.startsWith("_Z")) {
                numbering = MANGLED;
            }
        }
        return numbering;
    }

    private static boolean isLegacyRust(String symbol) {
        return symbol.startsWith("_ZN") && symbol.startsWith("17h", symbol.length() - "17h0123456789abcdefE".length());
    }
}
