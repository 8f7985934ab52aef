package org.pandocms.core.buttons;

import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** The commands of the content editor's menu, which are items. Closing one to a role takes it out of that role's menu. */
public final class ContentMenu {

    private static final ItemId FOLDER = ItemId.of("7a4d0000-0000-4000-8000-000000000850");

    public record Group(String title, List<Button> buttons) {}

    private ContentMenu() {}

    /** Each folder is a group. Buttons that lie beside the folders come last. */
    public static List<Group> of(ContentReader reader) {
        List<Item> top = reader.item(FOLDER).map(Item::children).orElse(List.of());
        return Stream.concat(
                        top.stream().map(folder -> group(folder.displayName(), folder.children())),
                        Stream.of(group("", top)))
                .filter(group -> !group.buttons().isEmpty())
                .toList();
    }

    private static Group group(String title, List<Item> items) {
        return new Group(
                title,
                items.stream()
                        .flatMap(item -> Button.find(item.reader(), item.id()).stream())
                        .toList());
    }
}
