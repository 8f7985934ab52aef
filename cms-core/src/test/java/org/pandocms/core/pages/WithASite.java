package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutediting.AddComponent;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.layoutediting.RemoveComponent;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.LayoutXml;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

/** A site in English, Danish (which falls back) and German, whose page About shows a text of its own and a shared one. */
abstract class WithASite {
    static final Language DE = new Language("de");
    static final User ANN = World.author("sitecore\\Author");
    static final String HOME = "/content/Site/Home";
    static final String ABOUT = HOME + "/About";
    static final String SHARED = "/content/Site/Shared";

    @RegisterExtension
    final World world = new World();

    ItemId home;
    ItemId about;
    ItemId intro;
    ItemId banner;
    ItemId rendering;

    @BeforeEach
    void makeASite() {
        world.create("/system/Languages/de", SystemIds.LANGUAGE_TEMPLATE.toString());
        world.template("Text", "Heading", "Body:Rich Text", "Tone::Shared", "More:General Link", "Tags:Multilist");
        rendering = world.create("/layout/Renderings/Text", "/templates/System/Layout/Renderings/View rendering");
        world.folder("/content/Site");
        world.openToAuthors("/content/Site");
        world.folder(SHARED);
        home = world.page(HOME);
        world.create(
                "/system/Sites/Site",
                SystemIds.SITE_TEMPLATE.toString(),
                SystemFields.SITE_START_ITEM.toString(),
                home.braced(),
                SystemFields.SITE_LANGUAGES.toString(),
                "en|da|de");
        about = world.page(ABOUT, "Title", "About us");
        world.folder(ABOUT + "/Data");
        intro = text(ABOUT + "/Data/Intro", "Hello");
        banner = text(SHARED + "/Banner", "Sale");
        show(about, "intro", "local:/Data/Intro");
        show(about, "banner", banner.braced());
    }

    ItemId text(String path, String heading) {
        return world.create(path, "/templates/Text", "Heading", heading);
    }

    void show(ItemId page, String name, String datasource) {
        show(page, Layer.FINAL, name, datasource);
    }

    void show(ItemId page, Layer layer, String name, String datasource) {
        world.commit(new AddComponent(
                new LayoutTarget(page.toString(), EN, 0, layer, null),
                LayoutXml.uid(name),
                rendering.toString(),
                Position.in("main"),
                datasource,
                Map.of("name", name)));
    }

    void hide(ItemId page, String name) {
        world.commit(
                new RemoveComponent(new LayoutTarget(page.toString(), EN, 0, Layer.FINAL, null), LayoutXml.uid(name)));
    }

    void addVersion(ItemId item) {
        world.commit(new AddVersion(item.toString(), EN, null));
    }

    void delete(ItemId item) {
        world.commit(new DeleteItem(item.toString(), OnLinks.LEAVE));
    }

    ItemId cloneOfAbout() {
        return world.commit(new CloneItem(ABOUT, Destination.under(HOME), "Twin", ClonePolicy.FOLLOW));
    }

    void publish(ItemId page) {
        assertThat(world.pando
                        .publisher()
                        .publish(ADMIN, PublishItems.withParts(List.of(page)))
                        .heldBack())
                .isEmpty();
    }

    ItemId state(String name, boolean approved) {
        return world.create(
                "/system/Workflows/" + name, "/templates/System/Workflow/State", "Final", approved ? "1" : "");
    }

    void later() {
        world.clock.advance(Duration.ofMinutes(1));
    }

    <T> T asAnn(Action<T> action) {
        return world.pando.journal().commit(ANN, action).result();
    }

    Item item(ItemId id) {
        return world.draft().require(id);
    }

    Item annSees(ItemId id) {
        return world.pando.readers().draft(ANN, EN).require(id);
    }

    Site site() {
        return Sites.of(world.draft()).owning(item(home)).orElseThrow();
    }

    PageHistory pages() {
        return world.pando.pages();
    }

    /** Every stored item of the site. */
    List<StoredItem> everything() {
        return world.draft().subtree(world.id("/content/Site")).stream()
                .sorted()
                .map(id -> item(id).stored())
                .toList();
    }

    static String components(Item page) {
        return LayoutXml.names(Layout.of(page).components());
    }

    static List<String> names(List<Item> items) {
        return items.stream().map(Item::name).toList();
    }
}
