package dev.canopy.internal.format.generic;

import static java.util.Objects.requireNonNull;

import dev.canopy.api.CanopyException;
import dev.canopy.internal.format.cursor.XmlCursor;
import dev.canopy.internal.format.input.ReportInput;
import dev.canopy.internal.model.TestCounts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;

/** Reads JUnit's XML and SonarQube's test executions. The cases are counted, because producers disagree on what a suite's own numbers mean. */
public final class TestResults {
    private static final Set<String> ROOTS = Set.of("testsuites", "testsuite", "testExecutions", "unitTest");

    private TestResults() {}

    public static boolean recognises(ReportInput input) {
        try {
            return ROOTS.contains(input.preview().xml().root());
        } catch (CanopyException unreadable) {
            return false;
        } finally {
            input.forgetPreview();
        }
    }

    public static TestCounts read(ReportInput input) {
        try (XmlCursor xml = new XmlCursor(input.utf8())) {
            TestCounts counts = TestCounts.NONE;
            for (String element : xml.descendants()) {
                if (element.equalsIgnoreCase("testcase")) {
                    counts = counts.plus(outcomeOf(xml));
                } else if (element.equals("error") || element.equals("failure")) {
                    // A suite that could not even start has its error outside any case.
                    counts = counts.plus(new TestCounts(0, 1, 0));
                }
            }
            xml.expectEnd();
            return counts;
        } catch (IOException e) {
            throw input.fault(e);
        } catch (UncheckedIOException e) {
            throw input.fault(requireNonNull(e.getCause()));
        } catch (CanopyException e) {
            throw input.fault("", e);
        }
    }

    /** Surefire's flakyFailure is a test that passed when it was run again. GoogleTest and CTest mark a disabled one by its status. */
    private static TestCounts outcomeOf(XmlCursor xml) {
        boolean skipped = Set.of("notrun", "disabled", "skipped").contains(xml.attribute("status"));
        boolean failed = false;
        for (String child : xml.children()) {
            failed |= child.equals("failure") || child.equals("error");
            skipped |= child.equals("skipped");
        }
        if (failed) {
            return new TestCounts(0, 1, 0);
        }
        return skipped ? new TestCounts(0, 0, 1) : new TestCounts(1, 0, 0);
    }
}
