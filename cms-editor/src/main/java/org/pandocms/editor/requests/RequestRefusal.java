package org.pandocms.editor.requests;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.editor.texts.Texts;

/** A refusal by the editor itself, already worded. */
public record RequestRefusal(Kind kind, String message) implements Refusal {
    public static RefusedException unreadable() {
        return new RequestRefusal(Kind.MALFORMED, Texts.of("refused.unreadable")).exception();
    }

    /** Refuses text that is no id. */
    public static ItemId id(String text) {
        return ItemId.parse(text).orElseThrow(RequestRefusal::unreadable);
    }

    /** Refuses a list that is longer than its limit. */
    public static void limit(List<?> list, int limit) {
        if (list.size() > limit) {
            throw new RequestRefusal(Kind.TOO_LARGE, Texts.of("refused.longList", limit)).exception();
        }
    }
}
