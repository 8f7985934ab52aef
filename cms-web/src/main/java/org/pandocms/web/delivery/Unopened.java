package org.pandocms.web.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Opener;
import org.pandocms.web.themes.View;

/** A placeholder that holds components, and that its owner's view lacks. */
record Unopened(String owner, String name, List<Component> components) {
    /** @param reached the components that a render has come to, since a view may also open a placeholder by an expression */
    static List<Unopened> in(Cast cast, Set<ItemId> reached) {
        var found = new ArrayList<Unopened>();
        View layout = cast.layout;
        if (layout != null) {
            found.addAll(of("the layout", cast.arrangement.placeholdersOf(null), layout.placeholders()));
        }
        for (Component owner : cast.composition.components()) {
            Opener opener = cast.openerOf(owner);
            // A view without any placeholder is followed by its components.
            if (opener.complete() && !opener.placeholders().isEmpty()) {
                found.addAll(of(opener.name(), cast.arrangement.placeholdersOf(owner), opener.placeholders()));
            }
        }
        found.removeIf(each -> reached.contains(each.components().get(0).uid()));
        return found;
    }

    private static List<Unopened> of(String owner, Map<String, List<Component>> held, Set<String> opened) {
        return held.entrySet().stream()
                .filter(each -> !opened.contains(each.getKey()))
                .map(each -> new Unopened(owner, each.getKey(), each.getValue()))
                .toList();
    }

    String sentence() {
        return "What lies in " + Refusal.quote(name) + " is not shown, since " + owner + " has no such placeholder.";
    }
}
