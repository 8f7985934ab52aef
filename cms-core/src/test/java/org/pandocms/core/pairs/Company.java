package org.pandocms.core.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.cache.Moment;
import org.pandocms.core.cache.RenderCache;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.routing.Visitor;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Filter;
import org.pandocms.core.search.Results;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.Checkup;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;
import org.pandocms.core.workflow.RunCommand;

/** A {@link Newsroom} whose site can be cloned for countries, with each way in which a visitor meets its content. */
final class Company {
    final World world;
    final Newsroom room;
    private final Visitor visitor;
    private final RenderCache<String> cache;

    Company(World world) {
        this.world = world;
        this.room = new Newsroom(world);
        this.visitor = new Visitor(world);
        this.cache = new RenderCache<>(world.pando.freshness(), 1_000_000, String::length);
    }

    /** Clones the site to {@code /content/NAME}, for the host {@code name.test}. */
    void country(String name, ClonePolicy policy) {
        world.commit(new CloneItem("/content/Site", Destination.under("/content"), name, policy));
        Visitor.site(world, name, "/content/" + name + "/Home", "Host", name + ".test");
    }

    Publication publishAll() {
        return world.publishSubtree(SystemIds.ROOT);
    }

    /** A page's title and the texts of its components, or else where the address leads. What is cached must be what is rendered afresh. */
    String page(String url) {
        Moment moment = world.pando.freshness().now();
        String cached = cache.get(url, input -> null, moment, () -> show(moment.reader(), url))
                .value();
        assertThat(cached).as("%s from the cache", url).isEqualTo(show(world.visitor(), url));
        return cached;
    }

    private String show(ContentReader reader, String url) {
        Answer answer = visitor.answer(reader, url).orElse(null);
        if (!(answer instanceof Answer.Page found)) {
            return Visitor.words(answer);
        }
        Item page = found.item();
        return Stream.concat(
                        Stream.of(page.text("Title")),
                        Layout.of(page).components().stream()
                                .map(each -> Datasource.of(each, page, page, siteAt(reader, url)))
                                .map(source -> source instanceof Datasource.Found shown
                                        ? shown.item().text("Text")
                                        : "nothing"))
                .collect(Collectors.joining(" + "));
    }

    private static Site siteAt(ContentReader reader, String url) {
        String host = URI.create("http://localhost").resolve(url).getHost();
        return Sites.of(reader)
                .answering(new ServerAddress("http", host, 80), List.of())
                .orElseThrow();
    }

    /** The addresses that a visitor finds, in the site and the language of an address. */
    List<String> found(String url, String words) {
        return found(User.VISITOR, url, words);
    }

    List<String> found(User user, String url, String words) {
        Site site = siteAt(world.visitor(), url);
        ContentReader reader = world.pando.readers().live(user, url.endsWith("/da") ? World.DA : World.EN);
        world.pando.search().catchUp();
        Results results = world.pando
                .search()
                .find(
                        reader,
                        Criteria.ALL.on(site).where(new Filter.PagesOf(site)).text(words));
        assertThat(results.total()).isEqualTo(results.hits().size());
        return results.hits().stream()
                .map(hit -> site.pathOf(hit.item()))
                .sorted()
                .toList();
    }

    List<String> found(String words) {
        return found("/", words);
    }

    void rename(ItemId item, String name) {
        world.commit(new RenameItem(item.toString(), name));
    }

    void run(User user, ItemId item, Language language, String command) {
        world.pando.publishing().workflows().run(user, new RunCommand(item.toString(), language, command, ""));
    }

    /** Nothing that is derived may be out of step. */
    void requireHealth() {
        assertThat(new Checkup(world.pando).findings()).isEmpty();
    }
}
