package org.pandocms.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.LayoutXml;
import org.pandocms.core.testing.World;

/** A site to search, with short ways to fill it and to ask. */
final class Harbour {

    final World world;
    final ItemId home;
    final ItemId site;

    Harbour(World world) {
        this.world = world;
        world.template("Teaser", "Heading", "Text:Rich Text", "File:File", "More:Treelist");
        world.folder("/content/Site");
        world.folder("/content/Site/Shared");
        home = world.page("/content/Site/Home");
        site = world.create(
                "/system/Sites/Main",
                SystemIds.SITE_TEMPLATE.toString(),
                "Start Item",
                home.braced(),
                "Languages",
                "en|da");
    }

    ItemId page(String path, String... fields) {
        return world.page("/content/Site/Home/" + path, fields);
    }

    ItemId teaser(String path, String... fields) {
        return world.create("/content/Site/Shared/" + path, "/templates/Teaser", fields);
    }

    void show(ItemId page, ItemId... parts) {
        world.set(
                page,
                "__Renderings",
                World.layout(Stream.of(parts)
                        .map(part -> component(part.braced(), ""))
                        .collect(Collectors.joining())));
    }

    static String component(String datasource, String more) {
        return "<r id='" + LayoutXml.VIEW.braced() + "' uid='"
                + LayoutXml.uid(datasource).braced() + "' ph='main' ds='" + datasource + "' " + more + "/>";
    }

    void publish() {
        world.publishSubtree(SystemIds.ROOT);
        world.pando.search().catchUp();
    }

    Criteria pages(ContentReader reader) {
        Site found = Sites.of(reader).byId(site).orElseThrow();
        return Criteria.ALL.on(found).where(new Filter.PagesOf(found));
    }

    Results find(ContentReader reader, String text) {
        return world.pando.search().find(reader, pages(reader).text(text));
    }

    Results find(String text) {
        return find(world.visitor(), text);
    }

    Results find(UnaryOperator<Criteria> wanted) {
        return world.pando.search().find(world.visitor(), wanted.apply(pages(world.visitor())));
    }

    /** The names of the pages that a visitor finds, in their order. */
    List<String> names(String text) {
        return names(find(text));
    }

    static List<String> names(Results results) {
        assertThat(results.total()).isGreaterThanOrEqualTo(results.hits().size());
        return results.hits().stream().map(hit -> hit.item().name()).toList();
    }

    static List<String> counts(Results results, Facet facet) {
        return results.facets().get(facet).stream()
                .map(count -> count.label() + " " + count.hits())
                .toList();
    }
}
