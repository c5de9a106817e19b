package dev.canopy.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coverlet's filters and classes of letters both start with a bracket. */
class AssemblyFilterTest {
    @ParameterizedTest
    @ValueSource(strings = {"[MyApp.Tests]*", "[API.Tests]*", "[click]*", "[A.B]*", "[my-app]*", "[API]Shop.*", "[*]*"})
    void anAssemblyIsNoClassOfLetters(String pattern) {
        assertThat(Glob.isAssemblyFilter(pattern)).isTrue();
        assertThat(Glob.paths(pattern).matches("Api/cart/a.cs")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Tt]est*", "[a-zA-Z0-9]*", "[a-z._]*", "[!abc]*", "[tuv]est/**", "[._t]*", "[a-ct]*"})
    void aClassOfLettersStaysOne(String pattern) {
        assertThat(Glob.isAssemblyFilter(pattern)).isFalse();
        assertThat(Glob.paths(pattern).matches("test/a.cs")).isTrue();
    }

    @Test
    void aRouteInBracketsMatchesItself() {
        assertThat(Glob.paths("[slug]").matches("app/[slug]/page.tsx")).isTrue();
    }

    @Test
    void aGlobOverReportsIsNeverAFilter() {
        assertThat(Glob.exact("[abc].info").matches("b.info")).isTrue();
    }
}
