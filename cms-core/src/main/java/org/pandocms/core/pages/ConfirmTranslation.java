package org.pandocms.core.pages;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Sites;

/** Says that a page's translation still holds: what is behind its source language counts as looked at now. */
public record ConfirmTranslation(ItemId page, Language language) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes, language);
        Item item = reader.require(page);
        reader.require(Right.WRITE, item);
        // Only the journal's own steps can tell changes within one second apart.
        Item committed = ContentReader.system(new Definitions(changes.before()))
                .in(language)
                .require(page);
        Sites.of(reader).owning(item).stream()
                .flatMap(site -> PageLanguage.of(committed, site).stream())
                .filter(each -> each.language().equals(language))
                .flatMap(each -> each.behind().stream())
                .flatMap(behind -> reader.item(behind.id()).stream())
                .filter(behind ->
                        reader.may(Right.WRITE, behind) && !behind.isMirror() && !behind.isOn(SystemFields.PROTECTED))
                // The new revision makes it a change even within the second of the last one, and the stamp follows.
                .forEach(behind -> changes.tree()
                        .update(
                                behind.id(),
                                stored -> stored.with(
                                        stored.latestSlot(language),
                                        SystemFields.REVISION,
                                        ItemId.random().toString())));
        return page;
    }

    @Override
    public String event() {
        return "page:confirm";
    }
}
