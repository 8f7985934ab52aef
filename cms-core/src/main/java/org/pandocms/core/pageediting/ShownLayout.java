package org.pandocms.core.pageediting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutRefusal;
import org.pandocms.core.layoutediting.PlaceholderSettings;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Sites;

/** A page's components as they were shown when an action began. */
final class ShownLayout {
    final Item page;
    final Arrangement arrangement;
    private final EditedLayout layout;
    private final ChangeSet changes;
    private final Composition composition;

    ShownLayout(EditedLayout layout, ChangeSet changes) {
        this.layout = layout;
        this.changes = changes;
        this.page = ContentReader.within(changes, layout.language()).require(layout.page());
        this.composition = Composition.of(page, SystemIds.DEFAULT_DEVICE);
        this.arrangement = layout.arranger().apply(page);
    }

    /** Refuses a component that isn't the page's own. */
    Component own(ItemId uid) {
        Component component = any(uid);
        if (component.design() != null) {
            throw new LayoutRefusal.InDesign(
                            uid, page.reader().require(component.design()).path())
                    .exception();
        }
        return component;
    }

    /** Also refuses one whose placeholder is closed to authors. */
    Component loose(ItemId uid) {
        Component component = own(uid);
        PlaceholderSettings.of(page, composition, component.placeholder()).requireEditable();
        return component;
    }

    private Component any(ItemId uid) {
        return composition.components().stream()
                .filter(each -> each.uid().equals(uid))
                .findFirst()
                .orElseThrow(() -> new LayoutRefusal.NoSuchComponent(page.path(), uid).exception());
    }

    Optional<Item> datasourceOf(Component component) {
        return Datasource.inAnyLanguage(
                component, page, Sites.of(page.reader()).owning(page).orElse(null));
    }

    String keyOf(Area area) {
        return Areas.keyOf(page, composition, arrangement, area);
    }

    /** The uids that a layer has now, in their order. */
    List<ItemId> uidsIn(Layer layer) {
        return layer.componentsOf(now()).stream().map(Component::uid).toList();
    }

    /** Whether a layer can put anything into an area, which it can't if only a higher one has the owner. */
    boolean reaches(Layer layer, Area area) {
        ItemId owner = area.owner();
        return owner == null || any(owner).design() != null || uidsIn(layer).contains(owner);
    }

    /** The nearest that a layer can come to a spot, since it may lack some of the neighbours. */
    Position positionIn(Layer layer, Spot spot, String key, ItemId moved) {
        Set<ItemId> known = Set.copyOf(uidsIn(layer));
        List<ItemId> siblings = siblings(spot.area(), moved);
        int at = indexOf(spot, siblings);
        ItemId before =
                siblings.stream().skip(at).filter(known::contains).findFirst().orElse(null);
        ItemId after = siblings.stream()
                .limit(at)
                .filter(known::contains)
                .reduce((first, last) -> last)
                .orElse(null);
        return new Position(key, null, 0, before, before == null ? after : null);
    }

    /** Whether a component now stands at a spot in this language, under this key. */
    boolean standsAt(ItemId uid, Spot spot, String key) {
        var wanted = new ArrayList<>(siblings(spot.area(), uid));
        int at = indexOf(spot, wanted);
        Set<ItemId> members = Set.copyOf(wanted);
        List<Component> row = Layout.of(now()).components().stream()
                .filter(each -> each.uid().equals(uid) || members.contains(each.uid()))
                .toList();
        return at < row.size()
                && row.get(at).uid().equals(uid)
                && PlaceholderKey.parse(row.get(at).placeholder()).equals(PlaceholderKey.parse(key));
    }

    /** The spot that follows a component. */
    Spot after(Component component) {
        Area area = arrangement.areaOf(component);
        return new Spot(
                area,
                siblings(area, ItemId.NONE).stream()
                        .dropWhile(uid -> !uid.equals(component.uid()))
                        .skip(1)
                        .findFirst()
                        .orElse(null));
    }

    /** The page's own component that is to follow what comes to a spot. */
    Optional<ItemId> follower(Spot spot, ItemId moved) {
        List<ItemId> siblings = siblings(spot.area(), moved);
        return siblings.stream().skip(indexOf(spot, siblings)).findFirst();
    }

    /** Refuses an area that lies inside a component. */
    void requireOutside(Component container, Area area) {
        if (container.uid().equals(area.owner())
                || arrangement.inside(container).stream()
                        .anyMatch(each -> each.uid().equals(area.owner()))) {
            throw new LayoutRefusal.IntoItself(container.uid()).exception();
        }
    }

    private int indexOf(Spot spot, List<ItemId> siblings) {
        ItemId before = spot.before();
        if (before != null && siblings.contains(before)) {
            return siblings.indexOf(before);
        }
        // What a design brings always comes first.
        return composition.components().stream().anyMatch(each -> each.uid().equals(before) && each.design() != null)
                ? 0
                : siblings.size();
    }

    /** The page's own. Other repeats of the area count too, since a view shows surplus ones in its last. */
    private List<ItemId> siblings(Area area, ItemId except) {
        ItemId owner = area.owner();
        return arrangement.in(owner == null ? null : any(owner), area.name()).stream()
                .filter(each ->
                        each.design() == null && arrangement.areaOf(each).repeat() >= area.repeat())
                .map(Component::uid)
                .filter(uid -> !uid.equals(except))
                .toList();
    }

    Item now() {
        return ContentReader.within(changes, layout.language()).require(layout.page());
    }
}
