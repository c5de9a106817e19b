package dev.canopy.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.cli.Cli;
import dev.canopy.internal.git.TestRepository;
import dev.canopy.internal.io.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassifierTest {
    @TempDir
    Path root;

    private Classifier classifier(RoleRule... rules) {
        return new ProjectFiles(root, List.of(), UTF_8, List.of(rules)).classifier();
    }

    private void write(String path, String text) {
        new Cli(root).write(path, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRODUCT    | src/main/java/shop/ProductSpec.java src/main/java/shop/vendor/Pay.java src/commonMain/kotlin/spec/Rule.kt
            PRODUCT    | spring-test/src/main/java/Mock.java com/example/demo/App.java src/com/acme/test/Probe.java
            PRODUCT    | app/models/ab_test.rb app/controllers/vendor/orders.rb spec/schema.go src/build/plan.ts src/app/docs/page.tsx
            PRODUCT    | src/latest.c bin/cli.js src/bin/tool.rs src/app/app.config.ts /build/test/shop/src/a.js
            PRODUCT    | src/commonJvm/kotlin/ConnectionSpec.kt src/features/vendor/list.ts pages/docs/index.tsx src/spec/parser.ts app/.well-known/route.ts
            TEST       | testing/python/collect.py Shop.Benchmarks/A.cs features/step_definitions/a.rb bench.ts src/setupTests.ts src/androidTestDebug/java/A.kt
            TEST       | src/test/java/Helper.java src/it/sample/src/main/java/A.java src/jvmTest/kotlin/A.kt src/main/window.test.ts
            TEST       | tests/util.py pkg/test_cart.py conftest.py cart_test.go testdata/a.go spec/cart_spec.rb src/tests.rs
            TEST       | Shop.Tests/Helper.cs src/__mocks__/fs.js xmltest.cpp fuzzing/afl.c benches/parse.rs /ci/shop/tests/a.py
            EXAMPLE    | examples/demo.py docs/conf.py _examples/main.go sample/src/main/java/A.java src/Button.stories.tsx
            DEPENDENCY | vendor/lib/a.go third_party/gtest/a.cc src/vendor/chart.js pip/_vendor/six.py /usr/include/c++/12/vector
            GENERATED  | dist/a.js target/generated-sources/A.java build/lib/a.py api/cart.pb.go src/generated/a.ts
            TOOLING    | setup.py vite.config.ts build.gradle.kts build.rs .github/scripts/a.js
            """)
    void aPathSuggestsARole(Role role, String paths) {
        assertThat(paths.split(" ", -1))
                .allSatisfy(path ->
                        assertThat(classifier().of(path).role()).as(path).isEqualTo(role));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pom.xml             | <modules><module>vendor/pay</module></modules> | pom.xml
            settings.gradle.kts | include("app", ":vendor:pay")                  | build.gradle.kts
            package.json        | {"workspaces": {"packages": ["vendor/*"]}}     | package.json
            pnpm-workspace.yaml | packages:~  - 'vendor/*'                       | package.json
            Cargo.toml          | [workspace]~members = [~  "vendor/pay",~]      | Cargo.toml
            go.work             | use (~  ./vendor/pay~)                         | go.mod
            Shop.sln            | Project("{A}") = "Pay", "vendor\\pay\\Pay.csproj", "{B}" | Pay.csproj
            """)
    void aWorkspaceEntryOutweighsAFoldersName(String workspace, String entry, String buildFile) {
        write("vendor/pay/" + buildFile, "");
        assertThat(classifier().of("vendor/pay/a.js").describe()).isEqualTo("dependency: it lies in vendor/");

        write(workspace, entry.replace("~", "\r\n"));
        assertThat(classifier().of("vendor/pay/a.js").role()).isEqualTo(Role.PRODUCT);
        assertThat(classifier().whyForeign(ProjectFiles.real(root).resolve("vendor/pay/coverage/lcov.info")))
                .isEmpty();
    }

    @Test
    void aDotNetProjectIsATestProjectOrNotAsAWhole() {
        write("Shop/Shop.csproj", "<Project/>");
        write("Checks/Checks.csproj", "<Project><PackageReference Include=\"Microsoft.NET.Test.Sdk\"/></Project>");

        assertThat(Stream.of("Shop/Specs/PriceSpec.cs", "Shop/obj/Debug/Info.cs", "Checks/Cart.cs")
                        .map(path -> classifier().of(path).role()))
                .containsExactly(Role.PRODUCT, Role.GENERATED, Role.TEST);
    }

    @Test
    void aRustModuleThatIsDeclaredForTestsIsATest() {
        write("src/lib.rs", "mod cart;\n#[cfg(test)]\nmod mock;\n");

        assertThat(Stream.of("src/cart.rs", "src/mock.rs", "src/mock/clock.rs")
                        .map(path -> classifier().of(path).role()))
                .containsExactly(Role.PRODUCT, Role.TEST, Role.TEST);
    }

    @Test
    void gitKnowsWhatIsOutput() {
        TestRepository repository = TestRepository.create(root);
        write("coverage/report.js", "a();");
        write("out/a.js", "a();");
        write(".git/info/exclude", "out/\n");
        repository.commit(1, "first");

        assertThat(classifier().of("coverage/report.js").role()).isEqualTo(Role.PRODUCT);
        assertThat(classifier().of("out/a.js").describe()).isEqualTo("generated: git ignores it");
    }

    @Test
    void aProjectInAnotherRepositorysIgnoredFolderIsItsOwn() {
        TestRepository.create(root);
        write(".gitignore", "unpacked/\n");
        write("unpacked/shop/a.js", "a();");

        assertThat(new ProjectFiles(root.resolve("unpacked/shop"), List.of(), UTF_8, List.of())
                        .classifier()
                        .of("a.js")
                        .role())
                .isEqualTo(Role.PRODUCT);
    }

    @Test
    void theUsersLastWordWins() {
        Classifier told = classifier(
                new RoleRule(Role.PRODUCT, List.of(Glob.paths("tests"))),
                new RoleRule(Role.EXAMPLE, List.of(Glob.paths("tests/show"))));

        assertThat(Stream.of("tests/a.py", "tests/show/a.py")
                        .map(path -> told.of(path).role()))
                .containsExactly(Role.PRODUCT, Role.EXAMPLE);
    }

    @Test
    void aPublishedMemberIsProductCodeWhateverItIsCalled() {
        write("Cargo.toml", "[workspace]\nmembers = [\"shop-test\", \"stress-test\"]");
        write("shop-test/Cargo.toml", "[package]");
        write("stress-test/Cargo.toml", "[package]\npublish = false");

        assertThat(Stream.of("shop-test/src/lib.rs", "stress-test/src/lib.rs")
                        .map(path -> classifier().of(path).role()))
                .containsExactly(Role.PRODUCT, Role.TEST);
    }
}
