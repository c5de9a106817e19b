package dev.canopy.internal.app.run;

import dev.canopy.internal.io.Text;
import dev.canopy.internal.project.FileWalk;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs RSpec or Minitest with the project's SimpleCov, else with a script that needs nothing but Ruby. */
public final class RubyPlan {
    private static final String SCRIPT = "canopy_coverage.rb";

    private RubyPlan() {}

    public static TestPlan of(Workplace place) {
        Step plain = Step.tests(command(place));
        // Rails' forked workers are measured only if the project has set that up.
        Step tests = place.has("bin/rails") ? plain.with("PARALLEL_WORKERS", "1") : plain;
        String helpers = Stream.of("spec", "spec/support", "test", "test/support")
                        .flatMap(folder -> place.files(folder, "*{helper,cov}*.rb").stream())
                        .map(Text::readIfPossible)
                        .collect(Collectors.joining("\n"))
                + place.text(".rspec");
        if (Pattern.compile("(?im)^[^#\\n]*simplecov").matcher(helpers).find()) {
            // Many projects start SimpleCov only if this is set.
            return TestPlan.of(tests.with("COVERAGE", "true"));
        }
        String preload = (place.variable("RUBYOPT") + " -r" + place.scripts().resolve(SCRIPT)).strip();
        Path results = place.folder().resolve("coverage/.resultset.json");
        return TestPlan.of(tests.with("RUBYOPT", preload)
                        .with("CANOPY_RUBY_ROOT", place.folder().toString()))
                .needing(SCRIPT)
                .replacing(List.of(results));
    }

    /** Projects in other languages keep a Gemfile for such as Jekyll and CocoaPods. */
    public static boolean hasTests(Workplace place) {
        return Stream.of("spec", "test")
                .flatMap(folder -> FileWalk.files(place.folder().resolve(folder), inner -> true).stream())
                .anyMatch(file -> FileWalk.name(file).endsWith(".rb"));
    }

    private static String command(Workplace place) {
        String bundler = place.has("Gemfile") ? "bundle exec " : "";
        if (place.has(".rspec") || place.has("spec/spec_helper.rb") || (place.has("spec") && !place.has("test"))) {
            return bundler + "rspec";
        }
        return place.has("bin/rails") ? "ruby bin/rails test" : bundler + "rake test";
    }
}
