package org.pandocms.core.testing;

import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;

public final class Refusals {
    private Refusals() {}

    /** The refusal that the work ends in. Fails the test if it succeeds. */
    public static Refusal refusalOf(Runnable work) {
        try {
            work.run();
        } catch (RefusedException e) {
            return e.refusal();
        }
        throw new AssertionError("Expected a refusal");
    }
}
