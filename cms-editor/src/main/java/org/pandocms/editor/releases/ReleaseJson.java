package org.pandocms.editor.releases;

import java.util.Comparator;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.publishing.ReleasedItem;
import org.pandocms.core.publishing.Releases;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.texts.Texts;

/**
 * One release.
 *
 * @param title its note, or else what it was
 */
record ReleaseJson(
        long number, String title, String author, String time, int published, int removed, List<String> languages) {
    /** A small release with no note goes by the name of its page. */
    private static final int SMALL = 30;

    static ReleaseJson of(Pando pando, User user, Releases.Entry entry) {
        String[] cause = entry.cause().split(" ", 2);
        String title = entry.note();
        if (title.isEmpty() && cause[0].equals("publish") && entry.published() + entry.removed() <= SMALL) {
            title = pando.publishing().releases().items(user, entry.number(), 0, SMALL).items().stream()
                    .map(ReleasedItem::item)
                    .min(Comparator.comparing((Item item) -> !ChangeJson.isPage(item))
                            .thenComparing(item -> item.path().depth()))
                    .map(ChangeJson::nameOf)
                    .orElse("");
        }
        return new ReleaseJson(
                entry.number(),
                title.isEmpty() ? Texts.of("release." + cause[0], cause.length > 1 ? cause[1] : "") : title,
                Texts.personOf(entry.author()),
                entry.time().toString(),
                entry.published(),
                entry.removed(),
                entry.languages().stream().map(Texts::nameOf).toList());
    }
}
