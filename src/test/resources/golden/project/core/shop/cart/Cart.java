package shop.cart;

/** What a customer is about to buy. */
public class Cart {
    private int cents = 0;

    public int total(boolean member) {
        if (member && cents > 10_000) {
            return cents * 9 / 10;
        }
        return cents;
    }

    public int postage(String country, int grams, boolean express) {
        if (country.equals("DE")) {
            if (grams > 2000 || express) {
                return 690;
            }
            return 490;
        }
        return grams > 2000 && express ? 2990 : 1490;
    }
}
