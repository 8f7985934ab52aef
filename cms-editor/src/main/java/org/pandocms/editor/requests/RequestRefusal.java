package org.pandocms.editor.requests;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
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

    /** Empty for an empty text. */
    public static Optional<Instant> time(String text) {
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Instant.ofEpochMilli(Instant.parse(text).toEpochMilli()));
        } catch (DateTimeException | ArithmeticException e) {
            throw unreadable();
        }
    }

    /** Refuses a list that is longer than its limit. */
    public static void limit(List<?> list, int limit) {
        if (list.size() > limit) {
            throw new RequestRefusal(Kind.TOO_LARGE, Texts.of("refused.longList", limit)).exception();
        }
    }

    /** Refuses what is not Base64, or is larger than the limit. */
    public static byte[] file(String base64, int mostBytes) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw unreadable();
        }
        if (bytes.length > mostBytes) {
            throw new RequestRefusal(Refusal.Kind.TOO_LARGE, Texts.of("script.bulk.tooLarge", mostBytes >> 20))
                    .exception();
        }
        return bytes;
    }
}
