package shop;

public class Till {
    public int total(int cents) {
        return cents > 0 ? new Prices().taxed(cents) : 0;
    }
}
