package com.acme.shop.checkout;

import dev.canopy.internal.git.Checkout;
import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.*;

import com.acme.shop.core.*;
class CheckoutIT {
    static final Customer NOOR = new Customer("Noor", "NL", "1012 AB", Customer.Tier.GOLD);
    static final Product LAMP = new Product("EL-0002", "Lamp", Product.Category.ELECTRONICS, Money.euros(35), 3200);

    @Test void paysForAnOrder() {
        Inventory inventory = new Inventory();
        inventory.restock("EL-0002", 4);
        Checkout checkout = new Checkout(inventory, (customer, amount) -> "pay-1");
        assertInstanceOf(Checkout.Result.Paid.class, checkout.place(NOOR, new Cart().add(LAMP, 2), Shipping.Speed.EXPRESS, null));
        assertEquals(2, inventory.available("EL-0002"));
    }

    @Test void putsStockBackWhenPaymentFails() {
        Inventory inventory = new Inventory();
        inventory.restock("EL-0002", 9);
        Checkout checkout = new Checkout(inventory, (customer, amount) -> { throw new IllegalStateException("card declined"); });
        assertInstanceOf(Checkout.Result.Refused.class, checkout.place(NOOR, new Cart().add(LAMP), Shipping.Speed.STANDARD, null));
        assertEquals(9, inventory.available("EL-0002"));
    }
}
