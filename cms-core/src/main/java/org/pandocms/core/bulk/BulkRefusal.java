package org.pandocms.core.bulk;

import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;

/** What is wrong with a bulk edit or its file, already worded. */
public record BulkRefusal(Kind kind, String message) implements Refusal {

    static RefusedException invalid(String message) {
        return new BulkRefusal(Kind.INVALID, message).exception();
    }
}
