package dev.canopy.internal.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** What a folder's name suggests. This is the one list of such names; {@link Classifier} weighs it against the evidence. */
public enum FolderKind {
    /** Version control and installed packages, which no search enters. */
    MACHINERY(Role.DEPENDENCY, ".git .hg .svn node_modules .tox .nox .gradle"),
    DEPENDENCIES(
            Role.DEPENDENCY,
            "vendor _vendor vendored third_party third-party thirdparty 3rdparty site-packages dist-packages gems _deps Pods bower_components"),
    /** Only a tool gives a folder such a name. */
    OUTPUT(Role.GENERATED, "dist obj lcov-report htmlcov CMakeFiles __pycache__ TestResults .nyc_output"),
    /** Builds write these, but packages are also called so. */
    LIKELY_OUTPUT(Role.GENERATED, "target build coverage"),
    /** These hold sources as often as output, so only git can tell. */
    POSSIBLE_OUTPUT(Role.PRODUCT, "out bin"),
    TESTS(Role.TEST, "test tests Test Tests __tests__ __mocks__ e2e cypress testFixtures"),
    SPECS(Role.TEST, "spec specs Spec Specs"),
    TEST_DATA(Role.TEST, "testdata __fixtures__ test-classes"),
    FIXTURES(Role.TEST, "fixtures"),
    TRIALS(Role.TEST, "fuzz fuzzing fuzzers fuzz_targets bench benches benchmark benchmarks testing step_definitions"),
    EXAMPLES(
            Role.EXAMPLE,
            "example examples Example Examples sample samples Samples demo demos playground doc docs docs_src"),
    SCRIPTS(Role.TOOLING, "scripts buildSrc build-logic"),
    RESOURCES(Role.PRODUCT, "resources"),
    /** Below one of these, a name such as "build" or "docs" is that of a feature. */
    SOURCES(Role.PRODUCT, "src lib app pages routes internal pkg Sources"),
    OTHER(Role.PRODUCT, "");

    private static final Map<String, FolderKind> BY_NAME = new HashMap<>();
    private static final Pattern TESTS_OF_SOMETHING = Pattern.compile(".*([-_.]tests?|[.a-z]Tests?)");

    static {
        for (FolderKind kind : values()) {
            for (String name : kind.names.split(" ", -1)) {
                BY_NAME.put(name, kind);
            }
        }
    }

    private final Role role;
    private final String names;

    FolderKind(Role role, String names) {
        this.role = role;
        this.names = names;
    }

    public static FolderKind of(String name) {
        FolderKind listed = BY_NAME.get(name);
        if (listed != null) {
            return listed;
        }
        if (name.endsWith(".Benchmarks")) {
            return TESTS;
        }
        return name.contains("est") && TESTS_OF_SOMETHING.matcher(name).matches() ? TESTS : OTHER;
    }

    public static FolderKind of(Path folder) {
        return of(FileWalk.name(folder));
    }

    Role role() {
        return role;
    }

    public boolean mayBeOutput() {
        return this == OUTPUT || this == LIKELY_OUTPUT || this == POSSIBLE_OUTPUT;
    }

    public boolean holdsDependencies() {
        return role == Role.DEPENDENCY;
    }

    /** Whether a report in such a folder is something that the tests read, and not something that they wrote. */
    boolean holdsData() {
        return this == TEST_DATA || this == FIXTURES || this == RESOURCES;
    }
}
