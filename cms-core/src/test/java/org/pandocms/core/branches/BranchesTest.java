package org.pandocms.core.branches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;
import org.pandocms.core.versions.AddVersion;

class BranchesTest {
    private static final String BRANCH = "/templates/Branches/Landing";
    private static final String ROOT = BRANCH + "/$name";

    @RegisterExtension
    final World world = new World();

    private ItemId hero;

    @BeforeEach
    void plant() {
        world.create(BRANCH, SystemIds.BRANCH_TEMPLATE.toString());
        world.page(ROOT, "Title", "About $name");
        hero = world.page(ROOT + "/Hero", "Title", "$name of $parentname");
        world.page(ROOT + "/$name news");
    }

    @Test
    void anInstanceIsTheWholeSubtreeWithTokensInNamesAndFields() {
        ItemId made = create("Spring", false);

        assertThat(world.outline("/content/Spring")).isEqualTo("Spring(Hero Spring news)");
        assertThat(world.value(made, EN, "Title")).isEqualTo("own: About Spring");
        assertThat(world.value("/content/Spring/Hero", "Title")).isEqualTo("own: Hero of Spring");
        assertThat(world.item("/content/Spring").branch()).contains(world.id(BRANCH));
        assertThat(world.value(hero, EN, "Title")).isEqualTo("own: $name of $parentname");
        assertThat(refusalOf(() -> create("a/b", false))).isInstanceOf(StructureRefusal.InvalidName.class);
        assertThat(refusalOf(() -> create("spring", false))).isInstanceOf(StructureRefusal.NameTaken.class);
    }

    @ParameterizedTest
    @CsvSource({"__Renderings, false", "__Final Renderings, false", "__Final Renderings, true"})
    void aDatasourceWithinTheBranchIsTheNewChildAlsoInALanguageAddedLater(String layer, boolean branchGetsDanish) {
        world.set(world.id(ROOT), layer, World.layout(component("a", hero)));
        create("Other", false);
        create("Spring", false);
        if (branchGetsDanish) {
            world.commit(new AddVersion(ROOT, DA, EN));
        }
        world.commit(new RenameItem("/content/Spring/Hero", "Banner"));

        world.commit(new AddVersion("/content/Spring", DA, null));

        assertThat(List.of(EN, DA))
                .allSatisfy(language ->
                        assertThat(datasources("/content/Spring", language)).containsExactly("/content/Spring/Banner"));
        assertThat(world.item("/content/Spring").in(DA).text("Title"))
                .isEqualTo(branchGetsDanish ? "About Spring" : "");
    }

    @Test
    void theTopItemsOfOneInstanceFindEachOtherAmongThoseOfOthers() {
        ItemId data = world.page(BRANCH + "/$name data");
        world.set(world.id(ROOT), "__Final Renderings", World.layout(component("a", data)));
        Stream.of("A", "B", "C").forEach(name -> create(name, false));

        world.commit(new AddVersion("/content/B", DA, null));

        assertThat(datasources("/content/B", DA)).containsExactly("/content/B data");
    }

    @Test
    void anInstanceInAnotherLanguageStartsFromTheBranchesEnglish() {
        ItemId made = world.commit(new CreateItem("/content", "Forår", BRANCH, DA, fields("Body", "<p>Hej</p>")));

        assertThat(world.value(made, DA, "Title")).isEqualTo("own: About Forår");
        assertThat(world.value(made, DA, "Body")).isEqualTo("own: <p>Hej</p>");
    }

    @Test
    void withinAnotherBranchTokensStay() {
        world.create("/templates/Branches/Site", SystemIds.BRANCH_TEMPLATE.toString());
        assertThat(refusalOf(() -> world.create("/content/Shop", "/templates/Branches/Site")))
                .isInstanceOf(BranchRefusal.EmptyBranch.class);

        world.create("/templates/Branches/Site/$name", BRANCH);
        world.create("/content/Shop", "/templates/Branches/Site");

        assertThat(world.value("/templates/Branches/Site/$name", "Title")).isEqualTo("own: About $name");
        assertThat(world.outline("/content/Shop")).isEqualTo("Shop(Hero Shop news)");
    }

    @ParameterizedTest
    @CsvSource({"__Renderings, false", "__Renderings, true", "__Final Renderings, false", "__Final Renderings, true"})
    void aSyncBringsWhatIsNewAfterAPreviewAndLeavesWhatAuthorsChanged(String layer, boolean asDelta) {
        UnaryOperator<String> layout = components -> asDelta ? delta(components) : World.layout(components);
        ItemId news = world.id(ROOT + "/$name news");
        world.set(
                world.id(ROOT),
                layer,
                layout.apply(component("a", hero) + component("gone", hero) + component("z", news)));
        create("Unlinked", false);
        ItemId linked = create("Linked", true);
        world.commit(new AddVersion("/content/Linked", DA, null));
        ItemId own = world.page("/content/Linked/Own");
        world.set(
                linked,
                "Title",
                "Mine",
                layer,
                layout.apply(component("a", world.id("/content/Linked/Hero")) + component("mine", own)));
        world.commit(new DeleteItem("/content/Linked/Linked news", OnLinks.LEAVE));
        ItemId quote = world.page(ROOT + "/Quote", "Title", "For $parentname");
        world.page(ROOT + "/Quote/Source");
        world.page(ROOT + "/$name news/Lost");
        world.set(
                world.id(ROOT),
                "Title",
                "Changed",
                layer,
                layout.apply(component("a", hero)
                        + component("gone", hero)
                        + component("new", quote)
                        + component("z", news)));
        long commits = world.commits();

        List<Addition> preview = preview(ADMIN);
        assertThat(world.commits()).isEqualTo(commits);
        assertThat(preview)
                .extracting(each -> each.what() + " " + each.path())
                .containsExactly("ITEM /content/Linked", "COMPONENT /content/Linked", "ITEM /content/Linked/Quote");
        world.commit(new SyncBranch(BRANCH, Addition.fingerprint(preview)));

        assertThat(world.outline("/content/Linked")).isEqualTo("Linked(Hero Own Quote(Source))");
        assertThat(datasources("/content/Linked", EN))
                .containsExactly("/content/Linked/Hero", "/content/Linked/Quote", "/content/Linked/Own");
        assertThat(datasources("/content/Linked", DA)).contains("/content/Linked/Quote");
        assertThat(world.value(linked, EN, "Title")).isEqualTo("own: Mine");
        assertThat(world.value("/content/Linked/Quote", "Title")).isEqualTo("own: For Linked");
        assertThat(world.outline("/content/Unlinked")).isEqualTo("Unlinked(Hero Unlinked news)");
        world.commit(new DeleteItem("/content/Linked/Quote", OnLinks.LEAVE));
        assertThat(preview(ADMIN)).isEmpty();
    }

    @Test
    void aSyncSaysWhatItLeavesOutAndDoesNoMoreThanWasPreviewed() {
        Stream.of("Clash", "Closed", "Open").forEach(name -> create(name, true));
        world.page("/content/Clash/Quote");
        world.openToAuthors("/content");
        world.deny("/content/Closed", "create");
        world.page(ROOT + "/Quote");

        List<Addition> preview = preview(author());
        assertThat(preview)
                .extracting(Addition::obstacle)
                .containsExactly("Another item has that name.", "You may not create items there.", null);
        world.page(ROOT + "/More");
        assertThat(world.refusal(author(), new SyncBranch(BRANCH, Addition.fingerprint(preview))))
                .isInstanceOf(BranchRefusal.PreviewOutdated.class);

        world.pando.journal().commit(author(), new SyncBranch(BRANCH, null));
        assertThat(preview(ADMIN))
                .extracting(each -> each.path() + " " + each.name())
                .containsExactlyInAnyOrder("/content/Clash Quote", "/content/Closed Quote", "/content/Closed More");
    }

    @Test
    void anInstanceCanBeLinkedLaterAndUnlinked() {
        create("Spring", false);
        world.page(ROOT + "/Quote");

        world.commit(new LinkInstance("/content/Spring", true));
        assertThat(preview(ADMIN)).extracting(Addition::name).containsExactly("Quote");
        world.commit(new LinkInstance("/content/Spring", false));

        assertThat(preview(ADMIN)).isEmpty();
        assertThat(world.refusal(new LinkInstance("/content/Spring/Hero", true)))
                .isInstanceOf(BranchRefusal.NotAnInstance.class);
    }

    private List<Addition> preview(User user) {
        return world.pando
                .journal()
                .rehearse(user, new SyncBranch(BRANCH, null))
                .result();
    }

    private ItemId create(String name, boolean linked) {
        return world.commit(new CreateItem(Destination.under("/content"), name, BRANCH, EN, Map.of(), linked));
    }

    private List<String> datasources(String path, Language language) {
        Item page = world.item(path).in(language);
        return Layout.of(page).components().stream()
                .map(each -> Datasource.inAnyLanguage(each, page, null)
                        .map(item -> item.path().toString())
                        .orElse("missing"))
                .toList();
    }

    private static String component(String name, ItemId datasource) {
        return "<r uid='" + Yaml.idOf(name).braced() + "' id='"
                + Yaml.idOf("rendering").braced() + "' ph='main' ds='" + datasource.braced() + "'/>";
    }

    private static String delta(String components) {
        return "<r xmlns:p='p' xmlns:s='s' p:p='1'><d id='" + SystemIds.DEFAULT_DEVICE.braced() + "'>"
                + components.replaceAll(" (id|ph|ds)=", " s:$1=") + "</d></r>";
    }

    @Test
    void aComponentWhoseDatasourceArrivesLaterNeverShowsTheBranchesOwn() {
        create("Clash", true);
        world.page("/content/Clash/Quote");
        world.set(world.id(ROOT), "__Final Renderings", World.layout(component("new", world.page(ROOT + "/Quote"))));

        world.commit(new SyncBranch(BRANCH, null));
        assertThat(datasources("/content/Clash", EN)).containsExactly("missing");
        world.commit(new RenameItem("/content/Clash/Quote", "Mine"));
        world.commit(new SyncBranch(BRANCH, null));

        assertThat(datasources("/content/Clash", EN)).containsExactly("/content/Clash/Quote");
    }
}
