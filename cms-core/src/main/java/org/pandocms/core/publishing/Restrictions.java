package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.templates.Templates;

/** Decides what of a draft item may be live at one moment, by its restrictions and its workflow states. */
final class Restrictions {
    private final Tree draft;
    private final Templates templates;
    private final Instant now;
    private final Map<ItemId, Boolean> restricted = new HashMap<>();

    Restrictions(Definitions draft, Instant now) {
        this.draft = draft.tree();
        this.templates = draft.templates();
        this.now = now;
    }

    /** The item or ancestor that keeps this one from being live at all. */
    Optional<StoredItem> blocking(StoredItem item) {
        return draft.ancestry(item).stream()
                .filter(each -> restricted.computeIfAbsent(each.id(), id -> isRestricted(each)))
                .findFirst();
    }

    /**
     * The item with, for each language, only the highest version that may be live. A clone is flattened, from those of its
     * source's versions that may be live.
     */
    StoredItem publishable(StoredItem stored) {
        StoredItem item = new Inherited(draft, this::mayBeLive).flattened(stored);
        var chosen = new HashSet<Slot>();
        for (Language language : item.languages()) {
            item.versions(language).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(number -> new Slot(language, number))
                    .filter(slot -> mayBeLive(item.values(slot)))
                    .findFirst()
                    .ifPresent(chosen::add);
        }
        return item.without(slot -> slot.isVersion() && !chosen.contains(slot));
    }

    private boolean isRestricted(StoredItem item) {
        return templates.isOn(item, SystemFields.NEVER_PUBLISH)
                || !isWithin(
                        templates.sharedValue(item, SystemFields.PUBLISH_FROM),
                        templates.sharedValue(item, SystemFields.PUBLISH_TO));
    }

    /** A state that isn't in the tree can't be judged, so it holds nothing back. */
    private boolean mayBeLive(FieldValues version) {
        Optional<StoredItem> state = Optional.ofNullable(version.get(SystemFields.WORKFLOW_STATE))
                .flatMap(ItemId::parse)
                .flatMap(draft::item)
                .filter(found -> !found.isMadeUp());
        return !"1".equals(version.get(SystemFields.HIDE_VERSION))
                && isWithin(version.get(SystemFields.VALID_FROM), version.get(SystemFields.VALID_TO))
                && state.map(found -> found.ownText(SystemFields.FINAL_STATE).equals("1"))
                        .orElse(true);
    }

    private boolean isWithin(@Nullable String from, @Nullable String to) {
        return Optional.ofNullable(from)
                        .flatMap(RawDates::parseReal)
                        .filter(now::isBefore)
                        .isEmpty()
                && Optional.ofNullable(to)
                        .flatMap(RawDates::parseReal)
                        .filter(end -> !now.isBefore(end))
                        .isEmpty();
    }
}
