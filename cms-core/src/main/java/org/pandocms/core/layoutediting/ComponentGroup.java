package org.pandocms.core.layoutediting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.Item;

/** Components apart from any page. The top ones have no placeholder key, and the key of each other names its owner. */
public final class ComponentGroup {
    private final List<LayoutElement> entries;

    private ComponentGroup(List<LayoutElement> entries) {
        this.entries = entries;
    }

    public static ComponentGroup of(ItemId rendering) {
        var entry = new LayoutElement("r");
        entry.attributes.put("uid", ItemId.NONE.braced());
        entry.attributes.put("id", rendering.braced());
        return new ComponentGroup(List.of(entry));
    }

    /** Some of a page's own components, with all that is shown inside them and all that their entries say. */
    public static ComponentGroup of(Item page, Arrangement arrangement, List<Component> tops) {
        var edit = new LayerEdit(page, Layer.FINAL, SystemIds.DEFAULT_DEVICE);
        var entries = new ArrayList<LayoutElement>();
        Map<ItemId, LayoutElement> present = edit.entries();
        for (Component top : tops) {
            entries.add(detached(edit.entry(top.uid()), top.uid(), null));
            arrangement.inside(top).stream()
                    .filter(inner -> inner.design() == null)
                    .forEach(inner -> entries.add(detached(
                            requireNonNull(present.get(inner.uid())),
                            inner.uid(),
                            arrangement.areaOf(inner).key())));
        }
        return new ComponentGroup(entries);
    }

    private static LayoutElement detached(LayoutElement entry, ItemId uid, @Nullable String key) {
        LayoutElement copy = entry.copy();
        copy.attributes.put("uid", uid.braced());
        copy.attributes.compute("ph", (name, former) -> key);
        // SXA's keys name their owner by this number, which a copy must not claim.
        String parameters = copy.get("par")
                .replaceAll("(?i)(^|&)DynamicPlaceholderId=[^&]*", "")
                .replaceFirst("^&", "");
        copy.attributes.compute("par", (name, former) -> parameters.isEmpty() ? null : parameters);
        return copy;
    }

    /** Reads what {@link #toXml} wrote. */
    public static ComponentGroup parse(String xml) {
        try {
            var entries = new ArrayList<LayoutElement>();
            Layout.entries(LayoutElement.parse(xml)).forEach((uid, entry) -> {
                entry.attributes.put("uid", uid.braced());
                entries.add(entry);
            });
            return new ComponentGroup(entries);
        } catch (XMLStreamException e) {
            throw new LayoutRefusal.BadInput("section", "is not readable XML").exception();
        }
    }

    public String toXml() {
        return holder().toXml();
    }

    /** Each after its owner. */
    public List<Component> components() {
        return Layout.componentsOf(holder());
    }

    public List<Component> tops() {
        return components().stream()
                .filter(each -> each.placeholder().isEmpty())
                .toList();
    }

    /** With new uids: the first gets this one, and the others' follow from it. */
    public ComponentGroup renewed(ItemId first) {
        var uids = new HashMap<ItemId, ItemId>();
        components()
                .forEach(each ->
                        uids.put(each.uid(), uids.isEmpty() ? first : ItemId.derivedFrom(first + " " + each.uid())));
        return changed((component, entry) -> {
            entry.attributes.put(
                    "uid", requireNonNull(uids.get(component.uid())).braced());
            entry.attributes.computeIfPresent("ph", (name, key) -> PlaceholderKey.withOwners(key, uids));
        });
    }

    /** Those for which the function gives nothing keep their datasource. */
    public ComponentGroup withDatasources(Function<Component, Optional<ItemId>> datasource) {
        return changed((component, entry) ->
                datasource.apply(component).ifPresent(id -> entry.attributes.put("ds", id.braced())));
    }

    private ComponentGroup changed(BiConsumer<Component, LayoutElement> change) {
        List<LayoutElement> copies = entries();
        Iterator<LayoutElement> next = copies.iterator();
        components().forEach(component -> change.accept(component, next.next()));
        return new ComponentGroup(copies);
    }

    List<LayoutElement> entries() {
        return entries.stream().map(LayoutElement::copy).toList();
    }

    private LayoutElement holder() {
        var holder = new LayoutElement("r");
        holder.children.addAll(entries);
        return holder;
    }
}
