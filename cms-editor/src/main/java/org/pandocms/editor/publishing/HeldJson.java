package org.pandocms.editor.publishing;

import java.util.Optional;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.requests.Wording;
import org.pandocms.editor.texts.Texts;

/**
 * An item that a publish holds back, in an author's words.
 *
 * @param time when it goes live by itself, or empty
 * @param language that of the version which is to blame, or empty
 */
public record HeldJson(
        String id, String name, String kind, String reason, String time, Remedy remedy, String language) {
    enum Remedy {
        NONE,
        TASK,
        FIX
    }

    public static HeldJson of(Publication.HeldBack held, ContentReader draft) {
        Optional<Item> item = draft.item(held.id());
        String id = held.id().toString();
        String name = item.map(ChangeJson::nameOf).orElse(held.path().name());
        String kind = item.map(ChangeJson::kindOf).orElse("");
        if (held.reason() instanceof PublishRefusal.AwaitsApproval waiting) {
            String reason = Texts.of("held.awaitsApproval", waiting.state(), Texts.nameOf(waiting.language()));
            return new HeldJson(
                    id,
                    name,
                    kind,
                    reason,
                    "",
                    item.isPresent() ? Remedy.TASK : Remedy.NONE,
                    waiting.language().code());
        } else if (held.reason() instanceof PublishRefusal.FailsValidation fault) {
            return new HeldJson(
                    id,
                    name,
                    kind,
                    Texts.of("held.invalid", fault.finding(), Texts.nameOf(fault.language())),
                    "",
                    Remedy.FIX,
                    fault.language().code());
        } else if (held.reason() instanceof PublishRefusal.NotBefore later) {
            return new HeldJson(id, name, kind, "", later.time().toString(), Remedy.NONE, "");
        } else if (held.reason() instanceof PublishRefusal.NotPublishable restricted) {
            return new HeldJson(
                    id,
                    name,
                    kind,
                    Texts.of("held.restricted", restricted.restricted().name()),
                    "",
                    Remedy.NONE,
                    "");
        }
        return new HeldJson(id, name, kind, Wording.of(held.reason()), "", Remedy.NONE, "");
    }
}
