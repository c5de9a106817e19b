package shop;

/** Both builds tell JaCoCo to leave this out. */
public class Boilerplate {
    public String name() {
        return "shop";
    }
}
