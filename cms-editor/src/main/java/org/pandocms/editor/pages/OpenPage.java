package org.pandocms.editor.pages;

import java.io.Serializable;
import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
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
        List<LanguageTab> languages,
        String frame,
        boolean sandboxed)
        implements Serializable {

    static OpenPage of(Place place, LiveStatus status, Drafts drafts) {
        Item page = place.item();
        Site site = place.site();
        boolean served = site.languages().contains(page.language()) && site.serves(page);
        return new OpenPage(
                page.id(),
                page.displayName(),
                page.language(),
                status,
                place.trail().stream()
                        .map(item -> new Place(site, item))
                        .filter(Place::isPage)
                        .map(step -> new PageLink(
                                step.item().displayName(),
                                step.address(),
                                step.item().id().equals(page.id())))
                        .toList(),
                site.languages().stream()
                        .map(language -> LanguageTab.of(page, language))
                        .toList(),
                served ? drafts.forEditing(site, page) : "",
                drafts.areSetApart());
    }

    public String absence() {
        return Texts.of("page.noVersion", name, Texts.nameOf(language));
    }

    /** The other languages in which the page can be opened. */
    public List<PageLink> alternatives() {
        return languages.stream()
                .filter(tab -> tab.exists() && !tab.link().current())
                .map(LanguageTab::link)
                .toList();
    }
}
