package org.pandocms.core.publishing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.languages.Languages;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;

/** Finds what an item needs in order to be live: its parent, its template with all its parts, languages and renderings. */
final class Prerequisites {
    private final Definitions draft;
    private final Candidates candidates;
    private final Map<ItemId, List<ItemId>> known = new HashMap<>();
    private final Map<ItemId, List<ItemId>> renderings = new HashMap<>();
    private final Map<Language, List<ItemId>> languages = new HashMap<>();

    /** No rights apply, since what is needed doesn't depend on who publishes. */
    Prerequisites(Definitions draft, Candidates candidates) {
        this.draft = draft;
        this.candidates = candidates;
    }

    /** The parts of the template are the same for all its items, so they are asked for apart. */
    List<ItemId> ofTemplate(ItemId template) {
        return draft.templates().get(template).parts();
    }

    List<ItemId> ofItem(StoredItem item) {
        return known.computeIfAbsent(item.id(), id -> {
            var needed = new LinkedHashSet<ItemId>();
            Optional.ofNullable(item.parent()).ifPresent(needed::add);
            if (item.template().equals(SystemIds.SITE_TEMPLATE)) {
                Site.languagesOf(item).forEach(language -> needed.addAll(ofLanguage(language)));
            }
            for (Item version : item.languages().isEmpty() ? List.<Item>of() : candidates.versions(id)) {
                needed.addAll(ofLanguage(version.language()));
                Layout.byDevice(version).forEach((device, layout) -> {
                    needed.add(device);
                    Optional.ofNullable(layout.definition())
                            .map(this::ofRendering)
                            .ifPresent(needed::addAll);
                    layout.components().forEach(component -> needed.addAll(ofRendering(component.rendering())));
                });
            }
            return List.copyOf(needed);
        });
    }

    /** With those that it falls back to, since the chain would end at one that isn't live. */
    private List<ItemId> ofLanguage(Language language) {
        Languages all = draft.languages();
        return languages.computeIfAbsent(
                language,
                key -> all.withFallbacks(key).stream()
                        .flatMap(each -> all.item(each).stream())
                        .toList());
    }

    /** A rendering or a layout item, with the definitions that showing it reads. */
    private List<ItemId> ofRendering(ItemId rendering) {
        return renderings.computeIfAbsent(rendering, id -> {
            var needed = new ArrayList<>(List.of(id));
            draft.tree().item(id).map(Rendering::placeholderSettings).ifPresent(needed::addAll);
            Rendering.parametersTemplate(draft, id).map(this::ofTemplate).ifPresent(needed::addAll);
            return needed;
        });
    }
}
