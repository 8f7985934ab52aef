package org.pandocms.core.pageediting;

import java.util.List;
import java.util.function.Function;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.reading.Item;

/**
 * The layout that an author has open.
 *
 * @param allLanguages whether changes go to the shared layer where they can
 * @param arranger tells where a page's components are shown, which only its theme knows for sure
 */
public record EditedLayout(ItemId page, Language language, boolean allLanguages, Function<Item, Arrangement> arranger) {
    ShownLayout open(ChangeSet changes) {
        changes.worksIn(language);
        return new ShownLayout(this, changes);
    }

    LayoutTarget target(Layer layer) {
        return new LayoutTarget(page.toString(), language, 0, layer, null);
    }

    /** A change for all languages is also made in this one, where that has something of its own to say. */
    List<Layer> layers() {
        return allLanguages ? List.of(Layer.SHARED, Layer.FINAL) : List.of(Layer.FINAL);
    }
}
