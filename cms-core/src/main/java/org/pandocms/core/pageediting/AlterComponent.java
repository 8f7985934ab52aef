package org.pandocms.core.pageediting;

import java.util.Collections;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.layoutediting.ChangeComponent;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.SetAttributes;

/** Changes one thing about a component, in each layer that it takes for the author to see the change. */
public final class AlterComponent implements Action<ItemId> {
    private interface Alteration {
        Function<LayoutTarget, Action<ItemId>> of(ChangeSet changes, ShownLayout shown, Component component);
    }

    private final EditedLayout layout;
    private final ItemId uid;
    private final Alteration alteration;

    private AlterComponent(EditedLayout layout, ItemId uid, Alteration alteration) {
        this.layout = layout;
        this.uid = uid;
        this.alteration = alteration;
    }

    public static AlterComponent hiding(EditedLayout layout, ItemId uid, boolean hidden) {
        return new AlterComponent(
                layout,
                uid,
                (changes, shown, component) ->
                        target -> new SetAttributes(target, Layout.HIDDEN, Map.of(uid, hidden ? "1" : "")));
    }

    /** A null value brings back the parameter's default. */
    public static AlterComponent parameter(EditedLayout layout, ItemId uid, String name, @Nullable String value) {
        return new AlterComponent(
                layout,
                uid,
                (changes, shown, component) ->
                        target -> new ChangeComponent(target, uid, null, null, Collections.singletonMap(name, value)));
    }

    /** A null datasource makes it show the page. */
    public static AlterComponent showing(EditedLayout layout, ItemId uid, @Nullable ItemId datasource) {
        return new AlterComponent(
                layout,
                uid,
                (changes, shown, component) -> pointing(
                        uid,
                        datasource == null
                                ? ""
                                : Datasources.requireAllowed(shown.page, component.rendering(), datasource)
                                        .braced()));
    }

    /** Gives it a copy of its content below the page, or new content if it has none that can be copied. */
    public static AlterComponent localising(EditedLayout layout, ItemId uid) {
        return new AlterComponent(layout, uid, (changes, shown, component) -> {
            LocalContent content = LocalContent.below(changes, shown.page);
            ItemId own = shown.datasourceOf(component)
                    .filter(found -> !Layout.isPageInAnyLanguage(found))
                    .map(content::copy)
                    .or(() -> content.createFor(shown.page, component.rendering()))
                    .orElseThrow(() -> new PageEditRefusal.NoContentToMake(
                                    Rendering.of(shown.page.reader(), component.rendering())
                                            .name())
                            .exception());
            return pointing(uid, own.braced());
        });
    }

    private static Function<LayoutTarget, Action<ItemId>> pointing(ItemId uid, String datasource) {
        return target -> new ChangeComponent(target, uid, null, datasource, Map.of());
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout shown = layout.open(changes);
        Function<LayoutTarget, Action<ItemId>> change = alteration.of(changes, shown, shown.own(uid));
        for (Layer layer : layout.layers()) {
            if (shown.uidsIn(layer).contains(uid)) {
                change.apply(layout.target(layer)).applyTo(changes);
            }
        }
        new Settling(changes, layout, shown).run();
        return layout.page();
    }

    @Override
    public String event() {
        return "component:change";
    }
}
