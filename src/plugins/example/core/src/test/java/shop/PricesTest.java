package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PricesTest {
    @Test
    void oneCaseIsTested() {
        assertEquals(90, new Prices().discounted(100, true));
    }
}
