package com.acme.shop.checkout;

import dev.canopy.internal.git.Checkout;
import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.*;

import com.acme.shop.core.*;
class CheckoutTest {
    static final Customer ADA = new Customer("Ada", "DE", "10115", Customer.Tier.MEMBER);
    static final Product BOOK = new Product("BK-0001", "Atlas", Product.Category.BOOKS, Money.euros(20), 900);

    @Test void shipsAtHome() {
        Shipping shipping = new Shipping();
        assertEquals(new Money(390), shipping.fee(ADA, Shipping.Speed.STANDARD, 900, Money.euros(20)));
        assertEquals(Money.ZERO, shipping.fee(ADA, Shipping.Speed.STANDARD, 900, Money.euros(60)));
        assertEquals(new Money(990), shipping.fee(ADA, Shipping.Speed.EXPRESS, 900, Money.euros(60)));
    }

    @Test void givesMembersADiscount() {
        Checkout checkout = new Checkout(new Inventory(), (customer, amount) -> "ref");
        assertEquals(new Money(160), checkout.discount(ADA, new Cart().add(BOOK), "SPRING26"));
    }

    @Test void refusesAnEmptyCart() {
        Checkout checkout = new Checkout(new Inventory(), (customer, amount) -> "ref");
        Customer nobody = new Customer(" ", "DE", "1", Customer.Tier.GUEST);
        assertInstanceOf(Checkout.Result.Refused.class, checkout.place(nobody, new Cart(), Shipping.Speed.PICKUP, null));
    }
}
