package org.pandocms.core.layoutediting;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.Item;

/**
 * Where a component goes. Without a neighbour it is the last in its placeholder.
 *
 * @param placeholder a key, or with an owner the name that the owner opens; null for that of the neighbour
 * @param owner the component that opens the placeholder, which makes the key a dynamic one
 * @param repeat which of the owner's placeholders of that name, from 0
 */
public record Position(
        @Nullable String placeholder,
        @Nullable ItemId owner,
        int repeat,
        @Nullable ItemId before,
        @Nullable ItemId after) {
    private static final int MAX_REPEAT = 999;

    public static Position in(String placeholder) {
        return new Position(placeholder, null, 0, null, null);
    }

    /** The key for a placeholder on this page, or empty if none is given. */
    public Optional<String> keyOn(Item page, Composition composition) {
        if (repeat < 0 || repeat > MAX_REPEAT || (repeat > 0 && owner == null)) {
            throw new LayoutRefusal.BadInput("repeat", "must be from 0 to " + MAX_REPEAT + ", and needs an owner")
                    .exception();
        }
        if (placeholder == null && owner == null) {
            return Optional.empty();
        }
        String key = ComponentValues.line("placeholder", requireNonNullElse(placeholder, ""));
        if (key.replace('/', ' ').isBlank() || (owner != null && key.contains("/"))) {
            throw new LayoutRefusal.BadInput(
                            "placeholder",
                            owner == null ? "must have a name" : "must be one name, since it has an owner")
                    .exception();
        }
        if (owner == null) {
            return Optional.of(key);
        }
        ItemId uid = owner;
        Component opener = composition.components().stream()
                .filter(each -> each.uid().equals(uid))
                .findFirst()
                .orElseThrow(() -> new LayoutRefusal.NoSuchComponent(page.path(), uid).exception());
        return Optional.of(ComponentValues.line(
                "placeholder", Nesting.below(opener.placeholder(), key + "-" + uid.braced() + "-" + repeat)));
    }

    /** The given placeholder's key, or else the neighbour's. */
    Optional<String> keyIn(LayerEdit edit, Composition page) {
        return keyOn(edit.item(), page)
                .or(() -> neighbour().map(uid -> edit.entry(uid).get("ph")));
    }

    Optional<ItemId> neighbour() {
        if (before != null && after != null) {
            throw new LayoutRefusal.BadInput("position", "can be before a component or after one, but not both")
                    .exception();
        }
        return Optional.ofNullable(before != null ? before : after);
    }

    /** Adds the entry to the device's list, or moves it there. */
    void put(LayerEdit edit, LayoutElement entry) {
        LayoutElement neighbour = neighbour().map(edit::entry).orElse(null);
        List<LayoutElement> list = edit.device().children;
        if (!entry.equals(neighbour)) {
            list.remove(entry);
            list.add(neighbour == null ? list.size() : list.indexOf(neighbour) + (before != null ? 0 : 1), entry);
        }
    }
}
