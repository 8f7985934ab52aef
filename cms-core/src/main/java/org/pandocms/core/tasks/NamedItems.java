package org.pandocms.core.tasks;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;

/** Reads a schedule's {@code Items}: ids and paths between bars, or one query. */
final class NamedItems {
    private static final int MAX_LENGTH = 10_000;
    private static final Pattern QUERY = Pattern.compile("(?i)^(query|fast):|[*\\[]|//");

    private NamedItems() {}

    /** Refuses as {@link #select} would, but runs no query. */
    static void check(String text, Definitions draft) {
        if (isQuery(text)) {
            query(text);
        } else {
            listed(text, draft.tree());
        }
    }

    static List<ItemId> select(String text, Definitions draft) {
        return isQuery(text)
                ? query(text).select(ContentReader.system(draft).require(SystemIds.ROOT)).stream()
                        .map(Item::id)
                        .toList()
                : listed(text, draft.tree());
    }

    private static boolean isQuery(String text) {
        if (text.length() > MAX_LENGTH) {
            throw bad(text, "It is longer than " + MAX_LENGTH + " characters.");
        }
        return QUERY.matcher(text).find();
    }

    private static Query query(String text) {
        try {
            return Query.parse(text);
        } catch (RefusedException wrong) {
            throw bad(text, wrong.refusal().message());
        }
    }

    private static List<ItemId> listed(String text, Tree tree) {
        return Stream.of(text.split("\\|", -1))
                .filter(part -> !part.isBlank())
                .map(part -> tree.find(part)
                        .orElseThrow(() -> bad(part.strip(), "There is no such item."))
                        .id())
                .distinct()
                .toList();
    }

    private static RefusedException bad(String text, String problem) {
        return new TaskRefusal.BadValue("Items", text, problem).exception();
    }
}
