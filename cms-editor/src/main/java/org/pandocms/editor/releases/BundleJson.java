package org.pandocms.editor.releases;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.scheduling.Bundle;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.texts.Texts;

/**
 * One bundle.
 *
 * @param title its name, or else its note or its first item
 * @param time empty unless it is scheduled, or was
 * @param items the first of those that it names, as far as the author may read them
 */
record BundleJson(
        long id,
        String title,
        boolean named,
        String note,
        String author,
        Bundle.State state,
        String time,
        String outcome,
        List<Named> items) {
    private static final int NAMED = 200;

    record Named(String id, String name) {}

    static BundleJson of(Bundle bundle, ContentReader draft) {
        List<Named> items = Stream.concat(bundle.request().items().stream(), bundle.request().unpublish().stream())
                .limit(NAMED)
                .flatMap(id -> draft.find(id).stream())
                .map(item -> new Named(item.id().toString(), ChangeJson.nameOf(item)))
                .toList();
        String title = Stream.concat(
                        Stream.of(bundle.name(), bundle.note()), items.stream().map(Named::name))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(() -> Texts.of("release.publish"));
        return new BundleJson(
                bundle.id(),
                title,
                !bundle.name().isEmpty(),
                bundle.note(),
                Texts.personOf(bundle.author()),
                bundle.state(),
                Objects.toString(bundle.time(), ""),
                bundle.outcome(),
                items);
    }
}
