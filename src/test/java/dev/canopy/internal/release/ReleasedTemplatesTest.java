package dev.canopy.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.cli.Folders;
import dev.canopy.internal.golden.GoldenProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's templates, copied from a release and changed, go on working. */
@ParameterizedClass
@MethodSource(Release.ALL)
class ReleasedTemplatesTest {
    private static final Pattern MACRO = Pattern.compile("<#macro (\\w+)([^>]*)>");

    /** Whether a path leads to a value; a list on the way needs one item that has the rest of it. */
    private static final String HAS_VALUE = """
            <#function has value steps>
              <#if steps?size == 0><#return true></#if>
              <#if value?is_sequence><#return value?filter(item -> has(item, steps))?has_content></#if>
              <#return value[steps[0]]?? && has(value[steps[0]], steps[1..])>
            </#function>
            """;

    @Parameter
    Release release;

    @TempDir
    Path scratch;

    private Cli cli;

    @BeforeEach
    void copyTheProject() throws IOException {
        cli = new GoldenProject(scratch).cli();
    }

    @Test
    void allTheTemplatesWorkTogether() throws IOException {
        Folders.copy(templates(), cli.folder().resolve("theme"));

        assertThat(writeSites()).contains("Cart.postage");
    }

    /** Alone, a released template calls today's macros, and today's templates call its macros. */
    @TestFactory
    Stream<DynamicTest> eachTemplateIsStillUsedAndWorksAlone() throws IOException {
        return Folders.filesIn(templates()).stream()
                .map(name -> DynamicTest.dynamicTest(name, () -> {
                    cli = new GoldenProject(Files.createDirectory(scratch.resolve(name))).cli();
                    String template = Files.readString(templates().resolve(name));
                    cli.write("theme/" + name, template.replace("</#macro>", "mine!</#macro>") + "mine!");

                    assertThat(writeSites().contains("mine!"))
                            .as("%s is used", name)
                            .isTrue();
                }));
    }

    @Test
    void theSharedMacrosKeepTheirParameters() throws IOException {
        for (String library : List.of("parts.ftlh", "tables.ftlh", "charts.ftlh")) {
            Map<String, String> today = macrosOf(Path.of("templates", library));

            assertThat(macrosOf(templates().resolve(library)))
                    .isNotEmpty()
                    .allSatisfy((name, parameters) -> assertThat(today.get(name))
                            .as("%s in %s, to which only optional parameters may be added", name, library)
                            .matches(Pattern.quote(parameters) + "( \\w+=\\S+)*"));
        }
    }

    @Test
    void eachValueIsStillGiven() throws IOException {
        List<String> released = release.lines("template-values.txt");
        String values = released.stream().map(line -> '"' + line + '"').collect(Collectors.joining(",", "[", "]"));
        String probe = HAS_VALUE + """
                <#list %s as line>
                  <#if line?keep_before(" ") == %s && has(.data_model, line?keep_after(" ")?split("."))>
                    ${line}
                  </#if>
                </#list>
                """;
        cli.write("theme/body.ftlh", probe.formatted(values, "page.kind"));
        cli.write("theme/badge.ftlx", probe.formatted(values, "'badge'"));
        cli.write("theme/single-file.ftlh", probe.formatted(values, "'single-file'") + "<!--pages-->");

        List<String> given = writeSites().lines().filter(released::contains).toList();

        release.assertStillOffered("template-values.txt", given);
    }

    private Path templates() {
        return release.folder().resolve("templates");
    }

    /** The text of all files of the site, of the single file, and of a branch's site with warnings and lost lines. */
    private String writeSites() throws IOException {
        String report = "report --templates theme --patch change.diff --notes billing=intro.md --out out/";
        cli.run((report + "site --export lcov").split(" ", -1)).succeeded();
        cli.run((report + "single.html --single-file").split(" ", -1)).succeeded();
        cli.write("billing/rates_pb2.py", "RATE = 1\n");
        cli.write("rates.info", Cli.lcov("billing/rates_pb2.py", 0));
        cli.write("billing/untested.py", "RATE = 2\n");
        String oddities =
                "odd rates.info reports/elsewhere.info reports/billing.info --baseline reports/billing-before.info"
                        + " --all --branch feature --no-snapshot";
        cli.run((report + oddities).split(" ", -1)).succeeded();
        return Folders.filesIn(cli.folder().resolve("out")).stream()
                .map(name -> cli.read("out/" + name))
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, String> macrosOf(Path library) throws IOException {
        return MACRO.matcher(Files.readString(library))
                .results()
                .collect(Collectors.toMap(macro -> macro.group(1), macro -> macro.group(2)));
    }
}
