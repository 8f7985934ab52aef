package org.pandocms.core.buttons;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.templates.FieldDefinition;

/** The tools and buttons of one rich-text toolbar. */
public record RichTextProfile(List<String> tools, List<Button> buttons) {
    /** The one that the field's {@code Source} names, else the site's, else the default. */
    public static RichTextProfile of(ContentReader reader, FieldDefinition field, Site site) {
        ContentReader system = ContentReader.system(reader.definitions());
        Item profile = Stream.of(
                        field.source(),
                        system.item(site.id())
                                .map(item -> item.text(SystemFields.SITE_PROFILE))
                                .orElse(""))
                .flatMap(reference -> system.find(reference).stream())
                .filter(item -> item.is(SystemIds.PROFILE_TEMPLATE))
                .findFirst()
                .orElseGet(() -> system.require(SystemIds.DEFAULT_PROFILE));
        return new RichTextProfile(
                Stream.of(profile.text(SystemFields.PROFILE_TOOLS)
                                .toLowerCase(Locale.ROOT)
                                .split("[\\s,|]+", -1))
                        .filter(tool -> !tool.isEmpty())
                        .toList(),
                Button.listed(system, profile.text(SystemFields.PROFILE_BUTTONS)));
    }
}
