package org.pandocms.core.layoutediting;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layers;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutxml.Delta;
import org.pandocms.core.layoutxml.Difference;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.templates.Templates;

/** The layout as one layer and those below it make it, open for changes on one device. */
final class LayerEdit {
    private final Item item;
    private final Layer layer;
    private final ItemId deviceId;
    private final FieldValue field;
    private final boolean nothingBelow;
    private final LayoutElement lower;
    private final List<String> unreadable = new ArrayList<>();
    private final @Nullable LayoutElement former;
    private final LayoutElement before;
    private final LayoutElement wanted;
    private final Map<ItemId, LayoutElement> entriesAtFirst;

    LayerEdit(Item item, Layer layer, ItemId device) {
        this.item = item;
        this.layer = layer;
        this.deviceId = device;
        this.field = item.field(layer.field()).orElseThrow();
        List<String> below = Layers.below(item, layer.field());
        this.nothingBelow = below.isEmpty();
        // A broken layer below is left out here as it is on the page, whose problems report it.
        this.lower = Delta.merge(below, new ArrayList<String>()::add);
        this.former = field.origin() == Origin.STANDARD || field.value().isBlank() ? null : parse(field.value());
        this.before = former == null || Delta.isDelta(former) ? lower.copy() : former;
        if (former != null && Delta.isDelta(former)) {
            Delta.apply(former, before);
        }
        this.wanted = before.copy();
        this.entriesAtFirst = entriesIn(wanted);
    }

    private @Nullable LayoutElement parse(String xml) {
        try {
            return LayoutElement.parse(xml);
        } catch (XMLStreamException e) {
            unreadable.add(String.valueOf(e.getMessage()).replace('\n', ' '));
            return null;
        }
    }

    /** Writing over a broken layer would lose what its author may still want to mend. */
    void requireReadable() {
        if (!unreadable.isEmpty()) {
            throw new LayoutRefusal.BrokenLayer(field.name(), unreadable.get(0)).exception();
        }
    }

    Item item() {
        return item;
    }

    /** The whole page as it was before this edit, with its designs and both layers. */
    Composition page() {
        return Composition.of(item, deviceId);
    }

    /** The device's element, to be changed. It is added if the layout has none. */
    LayoutElement device() {
        return deviceIn(wanted).orElseGet(() -> {
            var added = new LayoutElement("d");
            added.attributes.put("id", deviceId.braced());
            wanted.children.add(added);
            return added;
        });
    }

    Optional<LayoutElement> presentDevice() {
        return deviceIn(wanted);
    }

    /** Makes the device as the layers below have it. */
    void resetDevice() {
        int at = deviceIn(wanted).map(wanted.children::indexOf).orElse(wanted.children.size());
        deviceIn(wanted).ifPresent(wanted.children::remove);
        deviceIn(lower).ifPresent(device -> wanted.children.add(at, device.copy()));
    }

    Map<ItemId, LayoutElement> entries() {
        return entriesIn(wanted);
    }

    /** Refuses a component that this layer can't see, and says where it is instead. */
    LayoutElement entry(ItemId uid) {
        LayoutElement entry = entries().get(uid);
        if (entry != null) {
            return entry;
        }
        Composition page = page();
        for (Component component : page.components()) {
            if (component.uid().equals(uid) && component.design() != null) {
                throw new LayoutRefusal.InDesign(
                                uid, item.reader().require(component.design()).path())
                        .exception();
            } else if (component.uid().equals(uid)
                    && layer == Layer.SHARED
                    && page.device().equals(deviceId)) {
                throw new LayoutRefusal.OnFinalLayer(uid).exception();
            }
        }
        throw new LayoutRefusal.NoSuchComponent(item.path(), uid).exception();
    }

    List<Component> components() {
        return deviceIn(wanted).map(Layout::componentsOf).orElse(List.of());
    }

    /** For a uid that {@link #entry} has accepted. */
    Component component(ItemId uid) {
        return components().stream()
                .filter(each -> each.uid().equals(uid))
                .findFirst()
                .orElseThrow();
    }

    /** The components that this layer adds to those below. */
    Set<ItemId> brought() {
        var uids = new HashSet<>(entries().keySet());
        if (former == null || Delta.isDelta(former)) {
            uids.removeAll(entriesIn(lower).keySet());
        }
        return uids;
    }

    /** The components that this layer adds, changes or moves. */
    Set<ItemId> touched() {
        Map<ItemId, LayoutElement> below = entriesIn(lower);
        var uids = new HashSet<ItemId>();
        entries().forEach((uid, entry) -> {
            if (!below.containsKey(uid) || !below.get(uid).isLike(entry)) {
                uids.add(uid);
            }
        });
        Optional.ofNullable(former).filter(Delta::isDelta).flatMap(this::deviceIn).stream()
                .flatMap(device -> device.children.stream())
                .filter(entry -> !(entry.get("p:before") + entry.get("p:after")).isEmpty())
                .forEach(entry -> ItemId.parse(entry.get("uid")).ifPresent(uids::add));
        return uids;
    }

    boolean hasChanges() {
        return !wanted.isLike(before);
    }

    /** The layer's new value, or null if it has nothing left to say. A layer that replaced those below still does. */
    @Nullable
    String value() {
        boolean whole =
                former == null ? nothingBelow && Templates.isStandardValues(item.stored()) : !Delta.isDelta(former);
        LayoutElement replaced = requireNonNullElse(former, new LayoutElement("r"));
        Optional<LayoutElement> delta = whole ? Optional.empty() : Difference.between(lower, wanted, replaced);
        if (delta.isEmpty()) {
            // A component that lacks or repeats a uid gets the one that it went by, so that a delta can name it.
            entriesAtFirst.forEach((uid, entry) -> ComponentValues.setId(entry, "uid", uid));
            delta = whole ? delta : Difference.between(lower, wanted, replaced);
        }
        if (delta.isEmpty()) {
            return wanted.toXml();
        }
        // A reset would bring back the value of a clone's source, or of another language.
        boolean inherits = item.source().isPresent() || field.definition().fallsBack() || field.origin() != Origin.OWN;
        boolean silent =
                delta.get().children.isEmpty() && delta.get().attributes.size() == 1;
        return silent && !inherits ? null : delta.get().toXml();
    }

    private Optional<LayoutElement> deviceIn(LayoutElement root) {
        return root.child(LayoutElement.identity("d", deviceId.toString()));
    }

    private Map<ItemId, LayoutElement> entriesIn(LayoutElement root) {
        return deviceIn(root).map(Layout::entries).orElse(Map.of());
    }
}
