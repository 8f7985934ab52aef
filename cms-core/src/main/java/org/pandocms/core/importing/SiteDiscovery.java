package org.pandocms.core.importing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.sites.Sites;

/** Finds where the imported sites start, and gives each a site item with a host under {@code localhost}. */
final class SiteDiscovery {
    private static final List<ItemId> NO_PAGES = List.of(
            ItemId.of("fd2059fd-6043-4dfe-8c04-e2437ce87634"), // SXA partial design
            ItemId.of("1105b8f8-1e00-426b-bf1f-c840742d827b"), // SXA page design
            SystemIds.TEMPLATE,
            SystemIds.BRANCH_TEMPLATE);

    /** A DNS label has 63 characters, and this leaves room for a number. */
    private static final int MAX_LABEL = 56;

    private static final Comparator<Item> BY_PATH =
            Comparator.comparing(item -> item.path().key());

    private final ChangeSet changes;
    private final Predicate<ItemId> mayStart;
    private final ContentReader reader;
    private final Map<ItemId, Boolean> pages = new HashMap<>();

    SiteDiscovery(ChangeSet changes, Predicate<ItemId> mayStart) {
        this.mayStart = mayStart;
        this.changes = changes;
        this.reader = ContentReader.within(changes, Language.ENGLISH);
    }

    /** Adds the missing sites, and gives all that the items belong to. */
    List<Site> sitesOf(Collection<ItemId> imported) {
        var content = new ArrayList<ItemId>();
        var definitions = new ArrayList<Item>();
        var brought = new ArrayList<ItemId>();
        changes.tree().forEach(Tree.Part.ITEMS_WITH_VALUES, imported, id -> {
            Item item = reader.require(id);
            if (item.ancestry().contains(SystemIds.CONTENT)) {
                content.add(id);
                if (!item.inAnyLanguage().text("StartItem").isBlank()) {
                    definitions.add(item);
                }
            } else if (item.templateId().equals(SystemIds.SITE_TEMPLATE)) {
                brought.add(id);
            }
        });
        var starts = new LinkedHashMap<ItemId, String>();
        // Beside its pages an SXA site keeps snippets, mails and designs. They have layouts too, and are no sites.
        var sxaRoots = new HashSet<ItemId>();
        for (Item item : definitions.stream().sorted(BY_PATH).toList()) {
            Item settings = item.inAnyLanguage();
            reader.find(settings.text("StartItem")).ifPresent(start -> {
                starts.putIfAbsent(start.id(), settings.text("SiteName").strip());
                start.ancestry().stream()
                        .filter(item.ancestry()::contains)
                        .findFirst()
                        .ifPresent(sxaRoots::add);
            });
        }
        sxaRoots.removeAll(Set.of(SystemIds.CONTENT, SystemIds.ROOT));
        List<Site> known = Sites.of(reader).all();
        Set<ItemId> claimed = known.stream().map(Site::startItem).collect(Collectors.toCollection(HashSet::new));
        // A route's page lies outside its site, and is no start of another.
        Sites.of(reader)
                .withRoutes(reader)
                .forEach(site -> SiteParts.of(reader, site).routes().forEach(route -> claimed.add(route.page())));
        Set<String> hosts =
                known.stream().flatMap(site -> site.hosts().stream()).collect(Collectors.toCollection(HashSet::new));
        Set<ItemId> reached = new HashSet<>(starts.keySet());
        var tops = new HashSet<ItemId>();
        for (ItemId id : content) {
            List<ItemId> ancestry = reader.require(id).ancestry();
            reached.addAll(ancestry);
            if (ancestry.stream()
                            .noneMatch(each -> claimed.contains(each)
                                    || starts.containsKey(each)
                                    || sxaRoots.contains(each)
                                    || tops.contains(each))
                    && isTopmostPage(ancestry)) {
                tops.add(id);
            }
        }
        // Files that have sites of their own need none guessed.
        if (brought.isEmpty()) {
            tops.stream().map(reader::require).sorted(BY_PATH).forEach(top -> starts.put(top.id(), ""));
        }
        starts.keySet().removeIf(start -> claimed.contains(start) || !mayStart.test(start));
        starts.forEach((start, name) -> add(reader.require(start), name, hosts));
        return Sites.of(ContentReader.within(changes, Language.ENGLISH)).all().stream()
                .filter(site -> reached.contains(site.startItem()))
                .toList();
    }

    private boolean isTopmostPage(List<ItemId> ancestry) {
        return isPage(ancestry.get(0))
                && ancestry.stream().skip(1).noneMatch(this::isPage)
                && ancestry.stream()
                        .map(reader::require)
                        .noneMatch(item -> NO_PAGES.stream().anyMatch(item::is));
    }

    private boolean isPage(ItemId id) {
        return pages.computeIfAbsent(id, key -> Layout.isPageInAnyLanguage(reader.require(id)));
    }

    private void add(Item start, String siteName, Set<String> hosts) {
        String wanted = siteName.isEmpty() ? start.path().parent().name() : siteName.replace('/', ' ');
        wanted = wanted.substring(0, Math.min(wanted.length(), 100));
        String label = hostLabel(wanted);
        String name = wanted;
        String host = label + ".localhost";
        for (int number = 2;
                hosts.contains(host)
                        || !changes.tree().childrenNamed(SystemIds.SITES, name).isEmpty();
                number++) {
            name = wanted + " " + number;
            host = label + "-" + number + ".localhost";
        }
        hosts.add(host);
        String languages = start.languages().stream()
                .sorted(Comparator.comparing(language -> !language.equals(Language.ENGLISH)))
                .map(Language::code)
                .collect(Collectors.joining("|"));
        ItemId derived = ItemId.derivedFrom("site " + start.id());
        changes.tree()
                .put(StoredItem.blank(
                                changes.tree().item(derived).isEmpty() ? derived : ItemId.random(),
                                SystemIds.SITES,
                                name,
                                SystemIds.SITE_TEMPLATE)
                        .with(Slot.SHARED, SystemFields.SITE_HOST, host)
                        .with(
                                Slot.SHARED,
                                SystemFields.SITE_START_ITEM,
                                start.id().braced())
                        .with(
                                Slot.SHARED,
                                SystemFields.SITE_LANGUAGES,
                                languages.isEmpty() ? Language.ENGLISH.code() : languages)
                        .with(new Slot(Language.ENGLISH, 1), FieldValues.EMPTY));
    }

    private static String hostLabel(String name) {
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-");
        String label = plain.substring(0, Math.min(plain.length(), MAX_LABEL)).replaceAll("^-|-$", "");
        return label.isEmpty() ? "site" : label;
    }
}
