package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TillTest {
    @Test
    void oneCaseIsTested() {
        assertEquals(120, new Till().total(100));
    }
}
