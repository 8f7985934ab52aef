package org.pandocms.core.pageediting;

import static org.pandocms.core.testing.LayoutXml.uid;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.reading.Item;

/** Opens pages for editing, and says what they show. */
final class Pages {
    static final Area MAIN = new Area(null, "main", 0);
    static final Spot END = new Spot(MAIN, null);

    private Pages() {}

    static EditedLayout edited(ItemId page, Language language, boolean allLanguages) {
        return new EditedLayout(page, language, allLanguages, Pages::arrangement);
    }

    static Arrangement arrangement(Item page) {
        return Composition.of(page, SystemIds.DEFAULT_DEVICE).arrangement(page.reader());
    }

    static Spot in(String owner) {
        return new Spot(new Area(uid(owner), "col", 0), null);
    }

    static String key(String owner) {
        return "/main/" + in(owner).area().key();
    }

    /** As in {@code A(B C) D}. */
    static String outline(Item page) {
        Arrangement arrangement = arrangement(page);
        return outline(arrangement, null);
    }

    private static String outline(Arrangement arrangement, Component owner) {
        return new TreeMap<>(arrangement.placeholdersOf(owner))
                .values().stream()
                        .flatMap(List::stream)
                        .map(each -> (each.parameter("name").isEmpty() ? "new" : each.parameter("name"))
                                + (arrangement.inside(each).isEmpty() ? "" : "(" + outline(arrangement, each) + ")"))
                        .collect(Collectors.joining(" "));
    }
}
