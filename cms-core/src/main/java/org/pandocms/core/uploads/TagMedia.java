package org.pandocms.core.uploads;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Adds tags to a media item, and takes others away. Case doesn't count. */
public record TagMedia(String item, List<String> added, List<String> removed) implements Action<ItemId> {

    private static final String FIELD = "Tags";

    public static List<String> tagsOf(Item item) {
        return split(item.text(FIELD)).toList();
    }

    private static Stream<String> split(String tags) {
        return Stream.of(tags.split(",", -1)).map(String::strip).filter(tag -> !tag.isEmpty());
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item media = ContentReader.within(changes).require(item).inAnyLanguage();
        var seen = new HashSet<>(removed.stream().map(Names::key).toList());
        String tags = Stream.concat(tagsOf(media).stream(), added.stream().flatMap(TagMedia::split))
                .filter(tag -> seen.add(Names.key(tag)))
                .collect(Collectors.joining(", "));
        return new SaveFields(item, media.language(), 0, Map.of(FIELD, tags), null).applyTo(changes);
    }

    @Override
    public String event() {
        return "item:save";
    }
}
