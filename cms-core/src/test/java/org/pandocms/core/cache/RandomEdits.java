package org.pandocms.core.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.routing.Visitor;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

/** Changes a small site at random, in every way that could change what a visitor sees. */
public final class RandomEdits {
    static final List<String> NAMES = List.of("a", "b", "c", "A b");

    private final World world;
    private final Random random;
    private final List<ItemId> pages = new ArrayList<>();
    private final ItemId site;

    public RandomEdits(World world, Random random) {
        this.world = world;
        this.random = random;
        world.template("Other", "Title", "Sku::Shared", "Body:Rich Text:Enable Shared Language Fallback");
        world.standardValues("Other", "__Renderings", World.EMPTY_LAYOUT, "__Enable item fallback", "1");
        world.page("/content/Home", "Title", "Home");
        for (String path : List.of("a", "b", "a/a", "a/b", "b/c")) {
            pages.add(world.page("/content/Home/" + path, "Title", path));
        }
        pages.add(world.create("/content/Home/c", "/templates/Other", "Sku", "x1"));
        site = Visitor.site(world, "Main", "/content/Home");
        world.create(
                "/system/Sites/Main/Goods",
                SystemIds.ROUTE_TEMPLATE.toString(),
                "Pattern",
                "goods/{sku}",
                "Page",
                pages.get(0).braced(),
                "Root",
                world.id("/content/Home").braced(),
                "Template",
                world.id("/templates/Other").braced());
        world.create(
                "/system/Sites/Main/short",
                SystemIds.ALIAS_TEMPLATE.toString(),
                "Link",
                "<link linktype='internal' id='" + pages.get(1).braced() + "'/>");
        world.create("/system/Dictionary/Hello", SystemIds.PHRASE_TEMPLATE.toString(), "Phrase", "Hello");
        world.publishSubtree(SystemIds.ROOT);
    }

    /** False if it was refused, as a move into the item itself is. */
    public boolean next() {
        try {
            ItemId changed = change(any(pages));
            if (random.nextInt(4) > 0) {
                world.publish(changed);
            }
            return true;
        } catch (RefusedException refused) {
            return false;
        }
    }

    private ItemId change(ItemId page) {
        String id = page.toString();
        ItemId standard = world.id("/templates/" + any(List.of("Page", "Other")) + "/__Standard Values");
        Language language = any(List.of(World.EN, World.DA));
        switch (random.nextInt(24)) {
            case 0, 1, 2 -> set(page, language, any(List.of("Title", "Body")), word());
            case 3 -> set(page, language, "__Display name", any(NAMES) + word());
            case 4 -> set(page, World.EN, any(List.of("__Sortorder", "Sku")), String.valueOf(random.nextInt(3)));
            case 5 -> world.commit(new RenameItem(id, any(NAMES)));
            case 6 -> world.move(page, random.nextBoolean() ? any(pages) : world.id("/content/Home"));
            case 7 -> world.commit(World.deleting(page));
            case 8, 9 -> world.commit(new RestoreItem(id, null, null));
            case 10 -> {
                return added(world.commit(new CreateItem(
                        id, any(NAMES), "/templates/" + any(List.of("Page", "Other")), language, Map.of())));
            }
            case 11 -> {
                return added(world.commit(
                        new CloneItem(id, Destination.under("/content/Home"), any(NAMES), ClonePolicy.FOLLOW)));
            }
            case 12 -> world.commit(new AddVersion(id, language, null));
            case 13 -> world.commit(new ChangeTemplate(id, "/templates/" + any(List.of("Page", "Other"))));
            case 14 ->
                set(
                        any(List.of(page, page, standard)),
                        World.EN,
                        "__Security",
                        "au|extranet\\Anonymous|" + any(List.of("pe", "pd")) + "|" + any(List.of("+", "+", "-"))
                                + "item:read|");
            case 15 -> {
                return set(standard, language, any(List.of("Title", "Body")), word());
            }
            case 16 -> {
                return set(site, World.EN, any(List.of("Use Display Names", "Always Prefix Language")), "1");
            }
            case 17 -> {
                return set(
                        world.id("/system/Dictionary/Hello"),
                        language,
                        any(List.of("Phrase", "Phrase", "Key")),
                        word());
            }
            case 18 -> set(page, World.EN, "__Alternative URLs", "/old");
            case 19 ->
                set(
                        page,
                        World.EN,
                        "__Subitems Sorting",
                        any(List.of(SiblingOrder.values())).id().braced());
            case 20 -> {
                return world.commit(new RenameItem(
                        world.item("/templates/Page/Data")
                                .children()
                                .get(0)
                                .id()
                                .toString(),
                        any(List.of("Body", "Aside"))));
            }
            case 21 ->
                world.pando
                        .publisher()
                        .restore(World.ADMIN, Math.max(2, world.visitor().step() - random.nextInt(5)));
            case 22 ->
                world.pando.publisher().publish(World.ADMIN, new PublishItems(List.of(), List.of(id), false, false));
            default -> world.publishSubtree(SystemIds.ROOT);
        }
        return page;
    }

    /** Resets the field now and then. */
    private ItemId set(ItemId item, Language language, String field, String value) {
        world.set(item, language, field, random.nextInt(3) == 0 ? null : value);
        return item;
    }

    private ItemId added(ItemId page) {
        pages.add(page);
        return page;
    }

    private String word() {
        return "w" + random.nextInt(3);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
