package org.pandocms.core.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.links.Link;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/** Finds the links in a value that lead to no item. */
final class BrokenLinks {
    private static final int NAMED = 3;

    private final Definitions definitions;
    private final PerValue<List<String>> links = new PerValue<>(FieldTypes::links);

    BrokenLinks(Definitions definitions) {
        this.definitions = definitions;
    }

    /** Other standard fields point at parts of Sitecore that no import brings. */
    static boolean areAlwaysLookedFor(FieldValue field) {
        return !field.definition().isStandard() || field.kind() == FieldKind.LAYOUT;
    }

    Optional<String> fault(Item item, FieldValue field) {
        Slot slot = field.definition().scope().slot(item.language(), item.version());
        List<String> broken = links.of(field).stream()
                .filter(written -> new Link(item.id(), slot, field.id(), written).isBroken(definitions))
                .toList();
        if (broken.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((broken.size() == 1 ? "has a broken link to " : "has broken links to ")
                + broken.stream().limit(NAMED).map(Refusal::quote).collect(Collectors.joining(", "))
                + (broken.size() > NAMED ? " and " + (broken.size() - NAMED) + " more" : ""));
    }
}
