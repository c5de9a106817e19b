package dev.canopy.internal.analysis.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.canopy.internal.git.FileDiff;
import dev.canopy.internal.git.Hunk;
import dev.canopy.internal.io.SourceText;
import dev.canopy.internal.model.FileCoverage;
import dev.canopy.internal.model.FileCoverageBuilder;
import dev.canopy.internal.syntax.SourceAnalysis;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each line of a sample starts with the line that is counted when it alone changes, or with a dot for none. */
@Tag("direct")
class ChangedStatementsTest {
    private static void assertCounted(String path, String sample) {
        List<String> rows = sample.lines().toList();
        List<String> expected =
                rows.stream().map(row -> row.substring(0, 2).strip()).toList();
        String text = String.join(
                "\n",
                rows.stream()
                        .map(row -> row.substring(Math.min(3, row.length())))
                        .toList());
        SourceAnalysis source = SourceAnalysis.ofFile(
                path, SourceText.decode(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
        FileCoverageBuilder builder = new FileCoverageBuilder(path);
        IntStream.rangeClosed(1, rows.size())
                .filter(line -> expected.get(line - 1).equals("" + line))
                .forEach(line -> builder.line(line, 0));
        FileCoverage coverage = builder.build();

        assertThat(IntStream.rangeClosed(1, rows.size()).mapToObj(line -> counted(line, coverage, source)))
                .containsExactlyElementsOf(expected);
    }

    private static String counted(int line, FileCoverage coverage, SourceAnalysis source) {
        Hunk hunk = new Hunk(List.of(new Hunk.DiffLine(Hunk.LineKind.ADDED, line, line, "")));
        FileDiff diff = new FileDiff(coverage.path(), coverage.path(), List.of(hunk));
        return new ChangedStatements(diff, coverage, source)
                .lines().stream()
                        .filter(number -> coverage.lines().indexOf(number) >= 0)
                        .map(String::valueOf)
                        .reduce((one, other) -> one + " and " + other)
                        .orElse(".");
    }

    @Test
    void python() {
        assertCounted("a.py", """
                1  def bill(order):
                .      '''Bills
                .      an order.'''
                4      rates = {
                4          "a": 1,
                .          # A comment.
                .  \s
                4      }
                9      if order and \\
                9              rates:
                11         return charge('''one
                11             two
                11             three''')
                .      else:
                15         return 0
                """);
    }

    @Test
    void javaScript() {
        assertCounted("a.js", """
                1  const config = {
                1    nested: {
                1      size: 1,
                1    },
                1  }
                6  setTimeout(() => {
                .    let unset
                8    fetch(url)
                8      .then(show)
                10   if (ready)
                11     start(
                .        /* A comment. */
                11       now)
                .    function inner() {
                .    }
                6  }, 500)
                17 list.forEach(function () {
                .  });
                19 const total = 1 +
                19   2
                """);
    }

    @Test
    void markup() {
        assertCounted("a.jsx", """
                .  function Page({ name }) {
                2    return (
                2      <div className="page">
                2        Hello
                2        {name}
                2      </div>
                2    );
                .  }
                """);
    }

    @Test
    void java() {
        assertCounted("A.java", """
                .  class A {
                .      @Override
                .      int total(
                .              int kind) {
                5          int[] sizes = {
                5              1, 2
                5          };
                8          switch (kind) {
                .              case 1:
                10                 log("one"
                10                     + kind);
                .          }
                13         if (kind > 0) {
                14             return sum(
                14                 sizes);
                .          } else {
                17             return 0;
                .          }
                .      }
                .  }
                """);
    }

    @Test
    void aBlockAfterAnIndexOrAClassNameIsNoValue() {
        assertCounted("a.go", """
                .  func f() {
                2      if seen[key] {
                3          stop()
                .      }
                .  }
                """);
        assertCounted("a.ts", """
                .  class Cart {
                2    size: number = 0
                .    clear() {
                4      this.size = 0
                .    }
                .  }
                """);
    }

    @Test
    void ruby() {
        assertCounted("a.rb", """
                1  def bill(order)
                2    charge order,
                2      fee: 2
                4    order.each do |item|
                5      ship(
                5        item
                5      )
                .    end
                .  end
                """);
    }

    @Test
    void aLanguageThatIsOnlyHighlightedGoesByItsBrackets() {
        assertCounted("a.dart", """
                .  void main() {
                2    charge(
                2      fee: 2,
                2    );
                .  }
                """);
    }

    @Test
    void ofSeveralCoverableLinesTheNearestAboveAnswers() {
        assertCounted("A.java", """
     .  class A { String f() {
     2      return ok
     3          ? s.trim()
     4          : String.join("-",
     4              "a",
     4              "b");
     .  } }
     """);
    }
}
