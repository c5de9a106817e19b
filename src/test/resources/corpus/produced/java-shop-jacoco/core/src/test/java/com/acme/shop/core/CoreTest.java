package com.acme.shop.core;

import java.io.StringReader;
import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.*;

class CoreTest {
    static final Product BOOK = new Product("BK-0001", "Atlas", Product.Category.BOOKS, Money.euros(20), 900);
    static final Product LAMP = new Product("EL-0002", "Lamp", Product.Category.ELECTRONICS, Money.euros(35), 1200);

    @Test void addsUpACart() {
        Cart cart = new Cart().add(BOOK, 2).add(LAMP);
        assertEquals(Money.euros(75), cart.subtotal());
        assertEquals(new Money(945), cart.vat());
        assertEquals(BOOK, cart.lines().get(0).product());
    }

    @Test void refusesABadQuantity() {
        assertThrows(IllegalArgumentException.class, () -> new Cart().add(BOOK, 0));
    }

    @Test void printsMoney() {
        assertEquals("12.05 €", new Money(1205).toString());
        assertEquals(Money.ZERO, Money.euros(1).minus(Money.euros(2)));
    }

    @Test void loadsAndReservesStock() throws Exception {
        Inventory inventory = new Inventory();
        assertEquals(1, inventory.load(new StringReader("# stock\nBK-0001; 10\n")));
        assertTrue(inventory.reserve("BK-0001", 2));
        assertFalse(inventory.reserve("BK-0001", 9));
    }

    @Test void checksCodes() {
        assertTrue(Validator.isSku("BK-0001"));
        assertFalse(Validator.isSku(null));
        assertTrue(Validator.isEan13("4006381333931"));
    }
}
