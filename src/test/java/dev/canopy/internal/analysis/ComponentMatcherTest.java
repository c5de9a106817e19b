package dev.canopy.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.io.Glob;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("direct")
class ComponentMatcherTest {
    private static final List<Component> COMPONENTS = Stream.of(
                    "**",
                    ".",
                    "web",
                    "./web/",
                    "/web/a.js",
                    "*.js",
                    "**/a.*",
                    "web/**/a.js",
                    "{web,api}/*",
                    "w?b/**",
                    "[uvw]eb/**",
                    "app/[id]/**",
                    "p1/**",
                    "p12/**",
                    "web/** !web/old/**")
            .map(patterns -> new Component(
                    patterns, Stream.of(patterns.split(" ")).map(Glob::paths).toList(), null))
            .toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.js",
                "web/a.js",
                "/web/a.js",
                "web/old/a.js",
                "x/web/b.c",
                "api/b.c",
                "app/[id]/b.c",
                "p12/b.c"
            })
    void theIndexLosesNoComponentThatMatches(String path) {
        List<String> matching = COMPONENTS.stream()
                .filter(component -> Glob.selects(component.paths(), path))
                .map(Component::name)
                .sorted()
                .toList();

        assertThat(new ComponentMatcher(COMPONENTS).of(path))
                .isEqualTo(matching)
                .hasSizeGreaterThan(2);
    }
}
