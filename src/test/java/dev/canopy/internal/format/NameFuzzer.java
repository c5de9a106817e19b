package dev.canopy.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.canopy.internal.format.dotnet.DotNetNames;
import dev.canopy.internal.format.jvm.JvmCoverage;
import dev.canopy.internal.format.jvm.JvmNames;
import dev.canopy.internal.format.symbol.Symbols;

/** The Jazzer target for function names, of which any text must give some name; .ci/fuzz runs it. */
public final class NameFuzzer {
    private NameFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String[] parts = (new String(bytes, UTF_8) + "\n\n").split("\n", -1);
        requireNonNull(Symbols.readable(parts[0]));
        requireNonNull(DotNetNames.readable(parts[0], parts[1]));
        requireNonNull(DotNetNames.unit("", parts[0]));
        requireNonNull(JvmNames.readable(parts[0], parts[1], parts[2]));
        requireNonNull(JvmCoverage.unit("", parts[0]));
    }
}
