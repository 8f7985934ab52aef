package org.pandocms.core.model;

/** Ends the model's work on an action that is not to be carried out. */
final class Verdict extends RuntimeException {
    private final boolean refused;

    private Verdict(boolean refused, String reason) {
        super(reason, null, false, false);
        this.refused = refused;
    }

    /** The product must refuse the action. */
    static void refuseIf(boolean condition, String reason) {
        if (condition) {
            throw new Verdict(true, reason);
        }
    }

    /** The model has no opinion, since it could only copy the product. Only the game of invariants plays such actions. */
    static void skipIf(boolean condition, String reason) {
        if (condition) {
            throw new Verdict(false, reason);
        }
    }

    boolean isRefusal() {
        return refused;
    }
}
