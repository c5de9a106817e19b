package dev.canopy.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        src/**            | src/a/b.js        | true
        src/*.js          | src/a/b.js        | false
        *.js              | src/a/b.js        | true
        /*.js             | src/b.js          | false
        generated         | a/generated/b.js  | true
        ./src/            | src/b.js          | true
        src               | srcs/b.js         | false
        **/test/**        | test/a.js         | true
        **/test/**        | latest/a.js       | false
        src\\a\\*.js      | src/a/b.js        | true
        *.{js,t{s,sx}}    | a.tsx             | true
        a?[0-9].c         | ab7.c             | true
        a[!0-9].c         | a7.c              | false
        app/[id]/*.tsx    | app/[id]/page.tsx | true
        .                 | a/b.c             | true
        """)
    void selectsPathsAsGitignoreDoes(String pattern, String path, boolean expected) {
        assertThat(Glob.paths(pattern).matches(path)).isEqualTo(expected);
    }

    @Test
    void namesIgnoreCaseAndStarsCrossSeparators() {
        assertThat(Glob.names("shop.*tests").matches("Shop.Core/Inner.Tests")).isTrue();
        assertThat(Glob.names("Shop").matches("Shop.Core")).isFalse();
    }

    @Test
    void aPatternThatWouldBacktrackIsAnswered() {
        assertThat(Glob.paths("*a".repeat(60) + "b").matches("a".repeat(300))).isFalse();
    }

    @Test
    void aPatternWithEndlessAlternativesIsRefused() {
        assertThatThrownBy(() -> Glob.paths("{a,b}".repeat(40))).hasMessageContaining("alternatives");
    }
}
