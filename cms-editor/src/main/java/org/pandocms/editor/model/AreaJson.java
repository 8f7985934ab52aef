package org.pandocms.editor.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layoutediting.PlaceholderSettings;
import org.pandocms.core.pageediting.Areas;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/**
 * One placeholder.
 *
 * @param owner a component's uid, or empty for the layout
 * @param allowed the ids of the renderings that may go in, or none if any may
 */
public record AreaJson(
        String id,
        String owner,
        String name,
        int repeat,
        String title,
        String lock,
        List<String> components,
        List<String> allowed) {
    private static final Pattern ID = Pattern.compile("(?s)([0-9a-f-]{36})?/([0-9]{1,3})/(.+)");

    static AreaJson of(Draft draft, RenderedDraft rendered, Area area, List<ItemId> components, String pageLock) {
        PlaceholderSettings settings =
                Areas.settingsOf(draft.page(), rendered.composition(), rendered.arrangement(), area);
        String words = area.name().replaceAll("[-_]+", " ").strip();
        String title =
                words.isEmpty() ? area.name() : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        boolean repeated = rendered.areas().containsKey(new Area(area.owner(), area.name(), 1));
        return new AreaJson(
                idOf(area),
                Objects.toString(area.owner(), ""),
                area.name(),
                area.repeat(),
                repeated ? title + " " + (area.repeat() + 1) : title,
                pageLock.isEmpty() && !settings.editable() ? Texts.of("area.lock") : pageLock,
                components.stream().map(ItemId::toString).toList(),
                settings.allowed().stream().map(ItemId::toString).toList());
    }

    private static String idOf(Area area) {
        return Objects.toString(area.owner(), "") + "/" + area.repeat() + "/" + area.name();
    }

    /** The area that an id stands for. */
    public static Area parse(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            throw RequestRefusal.unreadable();
        }
        return new Area(
                parts.group(1) == null ? null : RequestRefusal.id(parts.group(1)),
                parts.group(3),
                Integer.parseInt(parts.group(2)));
    }
}
