package org.pandocms.core.composition;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Component;
import org.pandocms.core.query.Query;
import org.pandocms.core.query.QueryRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;

/** Follows the text of a datasource to an item. */
record DatasourceSearch(Item page, ItemId frame, @Nullable Site site) {
    /** SXA takes such a query for a path, so its names need no escaping. */
    private static final Pattern PLAIN_PATH = Pattern.compile("(?i)(?!.*//)\\$(site|home)(/[^\\[\\]*|#:.]*)?");

    static final Pattern RELATIVE = Pattern.compile("(?i)local:|page:|(query|fast):");

    static void requireReadable(String text) {
        Matcher prefix = RELATIVE.matcher(text);
        if (prefix.lookingAt() && prefix.group(1) != null) {
            String query = text.substring(prefix.end()).strip();
            if (!PLAIN_PATH.matcher(query).matches()) {
                Query.parse(query);
            }
        }
    }

    Datasource locate(Component component) {
        String text = component.datasource();
        int colon = text.indexOf(':');
        String rest = text.substring(colon + 1).strip();
        return switch (text.substring(0, colon + 1).toLowerCase(Locale.ROOT)) {
            case "local:" -> orNotFound(below(requireNonNullElse(component.design(), frame), rest), text);
            case "page:" -> orNotFound(below(frame, rest), text);
            case "query:", "fast:" -> query(rest);
            default -> orNotFound(page.reader().find(text), text);
        };
    }

    private Datasource query(String query) {
        try {
            Matcher plain = PLAIN_PATH.matcher(query);
            Optional<Item> found = plain.matches()
                    ? variable(plain.group(1)).flatMap(top -> below(top, requireNonNullElse(plain.group(2), "")))
                    : Query.parse(query).first(page, name -> variable(name).flatMap(page.reader()::item));
            return found.<Datasource>map(Datasource.Found::new)
                    .orElseGet(() -> new Datasource.Missing("The query " + Refusal.quote(query) + " finds nothing."));
        } catch (RefusedException e) {
            if (!(e.refusal() instanceof QueryRefusal)) {
                throw e;
            }
            return new Datasource.Missing("The query " + Refusal.quote(query) + " is broken. "
                    + e.refusal().message());
        }
    }

    private Optional<ItemId> variable(String name) {
        Optional<ItemId> home = Optional.ofNullable(site).map(Site::startItem);
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "home" -> home;
            case "site" ->
                home.flatMap(page.reader().definitions().tree()::item).map(StoredItem::parent);
            default -> Optional.empty();
        };
    }

    private Optional<Item> below(ItemId top, String path) {
        return page.reader()
                .definitions()
                .tree()
                .find(top, ItemPath.parse(path).names())
                .flatMap(found -> page.reader().item(found.id()));
    }

    private Datasource orNotFound(Optional<Item> found, String text) {
        Tree tree = page.reader().definitions().tree();
        return found.<Datasource>map(Datasource.Found::new)
                .or(() -> ItemId.parse(text)
                        .filter(id -> tree.item(id).isEmpty() && page.reader().mayRead(id))
                        .flatMap(tree::lastKnown)
                        .map(gone ->
                                new Datasource.Missing("The datasource " + tree.lastPath(gone) + " has been deleted.")))
                .orElseGet(() -> new Datasource.Missing(
                        "The datasource " + Refusal.quote(text) + " was not found, or is closed to this reader."));
    }
}
