package dev.canopy.internal.project;

import dev.canopy.internal.io.Text;

/**
 * A file's role, and the evidence for it.
 *
 * @param reason such as "it lies in vendor/"; empty for product code that nothing spoke against
 * @param stated whether the user gave the role, so that nothing in the file's text may change it
 */
public record Classification(Role role, String reason, boolean stated) {
    public static final Classification PRODUCT = new Classification(Role.PRODUCT, "");

    public Classification(Role role, String reason) {
        this(role, reason, false);
    }

    public boolean isProduct() {
        return role == Role.PRODUCT;
    }

    /** Such as "test: it lies in tests/". */
    public String describe() {
        return Text.keyword(role) + (reason.isEmpty() ? "" : ": " + reason);
    }
}
