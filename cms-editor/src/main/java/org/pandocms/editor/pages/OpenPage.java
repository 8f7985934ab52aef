package org.pandocms.editor.pages;

import java.io.Serializable;
import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.texts.Texts;

/**
 * What the editor shows of the page that is open.
 *
 * @param trail the pages above it, then itself
 * @param frame the address of its draft, or empty if it has no version in the language
 */
public record OpenPage(
        ItemId id,
        String name,
        Language language,
        LiveStatus status,
        List<PageLink> trail,
        String frame,
        boolean sandboxed)
        implements Serializable {

    static OpenPage of(Place place, LiveStatus status, Drafts drafts) {
        Item page = place.item();
        Draft draft = drafts.open(page, place.site());
        return new OpenPage(
                page.id(),
                page.displayName(),
                page.language(),
                status,
                place.trail().stream()
                        .map(item -> new Place(place.site(), item))
                        .filter(Place::isPage)
                        .map(step -> new PageLink(
                                step.item().displayName(),
                                step.address(),
                                step.item().id().equals(page.id())))
                        .toList(),
                draft.isServed() ? draft.forEditing() : "",
                drafts.areSetApart());
    }

    public String absence() {
        return Texts.of("page.noVersion", name, Texts.nameOf(language));
    }
}
