package dev.canopy.internal.model;

/** How many tests passed, failed and were skipped. A test that ended in an error has failed. */
public record TestCounts(long passed, long failed, long skipped) {
    public static final TestCounts NONE = new TestCounts(0, 0, 0);

    public TestCounts plus(TestCounts other) {
        return new TestCounts(passed + other.passed, failed + other.failed, skipped + other.skipped);
    }

    public boolean isEmpty() {
        return passed + failed + skipped == 0;
    }
}
