package shop;

public class Prices {
    public int discounted(int cents, boolean member) {
        if (member) {
            return cents * 9 / 10;
        }
        return cents;
    }

    /** Only the other module's test runs this. */
    public int taxed(int cents) {
        return cents * 12 / 10;
    }

    public int rounded(int cents) {
        return cents / 5 * 5;
    }
}
