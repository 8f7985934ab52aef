package org.pandocms.editor.changes;

import static org.pandocms.editor.requests.RequestRefusal.id;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.ResetLayout;
import org.pandocms.core.pageediting.AlterComponent;
import org.pandocms.core.pageediting.CopyComponent;
import org.pandocms.core.pageediting.DropComponent;
import org.pandocms.core.pageediting.EditedLayout;
import org.pandocms.core.pageediting.InsertFromGallery;
import org.pandocms.core.pageediting.RelocateComponent;
import org.pandocms.core.pageediting.SaveSection;
import org.pandocms.core.pageediting.Spot;
import org.pandocms.editor.model.AreaJson;
import org.pandocms.editor.requests.RequestRefusal;

/** Changes to the page's components. The shell chooses the uids of new ones, so that a request can be sent twice. */
final class LayoutEdits {
    private static final int MAX_IN_SECTION = 200;

    private LayoutEdits() {}

    record SpotJson(String area, String before) {
        Spot spot() {
            return new Spot(AreaJson.parse(area), idOrNull(before));
        }
    }

    record Add(String uid, String entry, String content, SpotJson at) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new InsertFromGallery(on.layout(), id(uid), id(entry), idOrNull(content), at.spot());
        }
    }

    record Move(String uid, SpotJson at) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new RelocateComponent(on.layout(), id(uid), at.spot());
        }
    }

    record Remove(String uid) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new DropComponent(on.layout(), id(uid));
        }
    }

    record Hide(String uid, boolean hidden) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return AlterComponent.hiding(on.layout(), id(uid), hidden);
        }
    }

    record Duplicate(String uid, String original) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            EditedLayout layout = on.layout();
            return new CopyComponent(layout, id(original), layout, id(uid), null, false);
        }
    }

    record Paste(String uid, String original, String page, String language, boolean cut, SpotJson at) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            EditedLayout from = on.drafts().open(page, language).layout(on.allLanguages());
            return new CopyComponent(from, id(original), on.layout(), id(uid), at.spot(), cut);
        }
    }

    record SetParameter(String uid, String name, String value) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return AlterComponent.parameter(on.layout(), id(uid), name, value);
        }
    }

    record SetContent(String uid, String content) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return AlterComponent.showing(on.layout(), id(uid), idOrNull(content));
        }
    }

    record Localise(String uid) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return AlterComponent.localising(on.layout(), id(uid));
        }
    }

    record KeepSection(String name, List<String> uids) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            RequestRefusal.limit(uids, MAX_IN_SECTION);
            return new SaveSection(
                    on.layout(), uids.stream().map(RequestRefusal::id).toList(), name.strip());
        }
    }

    /** Gives the language the layout that all languages share. */
    record ShareLayout() implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return new ResetLayout(
                    new LayoutTarget(on.page(), on.language(), 0, Layer.FINAL, SystemIds.DEFAULT_DEVICE.toString()));
        }
    }

    private static @Nullable ItemId idOrNull(String text) {
        return text.isEmpty() ? null : id(text);
    }
}
