package org.pandocms.core.pageediting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.pageediting.Pages.END;
import static org.pandocms.core.pageediting.Pages.MAIN;
import static org.pandocms.core.pageediting.Pages.arrangement;
import static org.pandocms.core.pageediting.Pages.edited;
import static org.pandocms.core.pageediting.Pages.in;
import static org.pandocms.core.pageediting.Pages.key;
import static org.pandocms.core.pageediting.Pages.outline;
import static org.pandocms.core.testing.LayoutXml.added;
import static org.pandocms.core.testing.LayoutXml.component;
import static org.pandocms.core.testing.LayoutXml.delta;
import static org.pandocms.core.testing.LayoutXml.inMain;
import static org.pandocms.core.testing.LayoutXml.names;
import static org.pandocms.core.testing.LayoutXml.uid;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutRefusal;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.MoveComponent;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class PageEditingTest {
    private static final String RENDERING = "/templates/System/Layout/Renderings/View rendering";
    private static final String HOME = "/content/Site/Home";

    @RegisterExtension
    final World world = new World();

    private final ItemId standard = world.id("/templates/Page/__Standard Values");
    private final ItemId folder = world.folder("/content/Site");
    private final ItemId page = world.page(HOME);
    private final ItemId site = world.create(
            "/system/Sites/Site",
            SystemIds.SITE_TEMPLATE.toString(),
            "Start Item",
            page.braced(),
            "Languages",
            "en|da");
    private final ItemId words = world.template("Words", "Text");
    private final ItemId text =
            world.create("/layout/Renderings/Text", RENDERING, "Datasource Template", "/templates/Words");
    private final EditedLayout all = edited(page, EN, true);
    private final EditedLayout english = edited(page, EN, false);

    @Test
    void refusesWhatMakesNoSense() {
        inherits(component("A", "main") + component("B", key("A")));

        assertThat(world.refusal(new RelocateComponent(all, uid("A"), in("B"))))
                .isInstanceOf(LayoutRefusal.IntoItself.class);
        assertThat(world.refusal(new CopyComponent(all, uid("A"), all, uid("N"), in("B"), true)))
                .isInstanceOf(LayoutRefusal.IntoItself.class);
        assertThat(world.refusal(new DropComponent(all, uid("Z")))).isInstanceOf(LayoutRefusal.NoSuchComponent.class);
        assertThat(world.refusal(new InsertFromGallery(all, uid("A"), text, null, END)))
                .isInstanceOf(LayoutRefusal.UidTaken.class);
        assertThat(world.refusal(new InsertFromGallery(all, uid("N"), page, null, END)))
                .isInstanceOf(LayoutRefusal.NotA.class);
        assertThat(world.refusal(new InsertFromGallery(all, uid("N"), text, folder, END)))
                .isInstanceOf(PageEditRefusal.UnfitContent.class);
        assertThat(world.refusal(AlterComponent.localising(all, uid("A"))))
                .isInstanceOf(PageEditRefusal.NoContentToMake.class);
        assertThat(world.refusal(new SaveSection(all, List.of(), "Empty"))).isInstanceOf(LayoutRefusal.BadInput.class);
    }

    @Test
    void placeholderSettingsLimitWhatIsAddedAndRemoved() {
        inherits(component("A", "main"));
        ItemId other = world.create("/layout/Renderings/Other", RENDERING);
        ItemId settings = world.create(
                "/layout/Placeholder Settings/main",
                "/templates/System/Layout/Placeholder",
                "Placeholder Key",
                "main",
                "Allowed Controls",
                other.braced(),
                "Editable",
                "1");
        assertThat(world.refusal(insert(all, "N", END))).isInstanceOf(LayoutRefusal.NotAllowed.class);

        world.set(settings, "Editable", "");
        assertThat(world.refusal(new DropComponent(all, uid("A")))).isInstanceOf(LayoutRefusal.NotEditable.class);
        assertThat(world.refusal(new MoveComponent(
                        new LayoutTarget(page.toString(), World.EN, 0, Layer.SHARED, null),
                        uid("A"),
                        Position.in("main"))))
                .isInstanceOf(LayoutRefusal.NotEditable.class);
    }

    @Test
    void aSiteCanSayWhatContentAComponentTakesAndWhereItLies() {
        ItemId shelf = world.folder("/content/Site/Global");
        world.template("Setting", "DatasourceTemplate", "DatasourceLocation");
        world.folder("/content/Site/Settings");
        world.folder("/content/Site/Settings/Datasources");
        world.create(
                "/content/Site/Settings/Datasources/words",
                "/templates/Setting",
                "DatasourceTemplate",
                "/sitecore/templates/Words",
                "DatasourceLocation",
                "/sitecore/content/Site/Global");
        world.set(text, "Datasource Template", "", "Datasource Location", "site:words");

        world.commit(insert(all, "N", END));

        assertThat(world.item(HOME + "/Data/Text").templateId()).isEqualTo(words);
        assertThat(Datasources.locationsOf(world.item(HOME), text))
                .extracting(Item::id)
                .containsExactly(shelf);
    }

    @Test
    void anAuthorWhoMayNotCreateCanOnlyPickContent() {
        ItemId shared = world.create("/content/Site/Shared", "/templates/Words");
        world.openToAuthors("/content");
        world.deny(HOME, "create");
        world.refusal(World.author(), insert(all, "N", END));
        world.pando.journal().commit(World.author(), new InsertFromGallery(all, uid("N"), text, shared, END));
        assertThat(find("N").datasource()).isEqualTo(shared.braced());

        world.deny(HOME, "write");
        world.refusal(World.author(), new DropComponent(all, uid("N")));
    }

    @Test
    void aCloneChangesByItselfAndAMirrorNotAtAll() {
        inherits(component("A", "main") + component("B", "main"));
        var under = Destination.under(folder.toString());
        ItemId clone = world.commit(new CloneItem(HOME, under, "Clone", ClonePolicy.FOLLOW));
        ItemId mirror = world.commit(new CloneItem(HOME, under, "Mirror", ClonePolicy.MIRROR));
        world.refusal(new DropComponent(edited(mirror, EN, true), uid("A")));
        world.commit(new DropComponent(edited(clone, EN, true), uid("A")));

        assertThat(outline(world.draft().require(clone))).isEqualTo("B");
        assertThat(shown(EN)).isEqualTo("A B");
    }

    @Test
    void contentIsMadeFromABranchAndOneUndoTakesAllBack() {
        ItemId branch = world.create("/templates/Pair", SystemIds.BRANCH_TEMPLATE.toString());
        world.create("/templates/Pair/$name", "/templates/Words");
        world.create("/templates/Pair/$name/Part", "/templates/Words");
        world.set(text, "Datasource Template", branch.braced());
        world.commit(insert(all, "N", END));
        assertThat(world.outline(HOME)).isEqualTo("Home(Data(Text(Part)))");
        assertThat(Datasources.fits(text, world.item(HOME + "/Data/Text"))).isTrue();

        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.outline(HOME)).isEqualTo("Home");
        assertThat(world.value(HOME, "__Renderings")).startsWith("standard");
    }

    @Test
    void nestedContentIsCopiedOnceAlsoThroughASection() {
        world.folder(HOME + "/Data");
        ItemId outer = world.create(HOME + "/Data/Outer", "/templates/Words");
        world.create(HOME + "/Data/Outer/Inner", "/templates/Words");
        inherits(component("A", "main", "ds='local:/Data/Outer/Inner'")
                + component("B", key("A"), "ds='" + outer.braced() + "'"));
        ItemId section = world.commit(new SaveSection(all, List.of(uid("A"), uid("B")), "Pair"));
        world.commit(new InsertFromGallery(all, uid("N"), section, null, END));

        assertThat(world.outline("/content/Site/Presentation/Sections/Pair")).isEqualTo("Pair(Outer(Inner))");
        assertThat(Gallery.sectionsFor(world.item(HOME))).extracting(Item::id).containsExactly(section);
        assertThat(world.item(HOME + "/Data").children()).hasSize(2);
        assertThat(shown(DA)).isEqualTo("A(B) A(B)");
    }

    @Test
    void cuttingToAnotherPageBringsRulesCachingAndContent() {
        ItemId other = world.page(HOME + "/Other");
        world.create(HOME + "/Own", "/templates/Words");
        world.set(
                page,
                "__Renderings",
                World.layout(
                        component("A", "main", "cac='1' ds='local:/Own'").replace("/>", "><rls><ruleset /></rls></r>")
                                + component("B", key("A"))));
        world.commit(new CopyComponent(all, uid("A"), edited(other, EN, true), uid("N"), END, true));

        assertThat(shown(EN)).isEmpty();
        assertThat(outline(world.draft().require(other))).isEqualTo("A(B)");
        assertThat(world.value(HOME + "/Other", "__Renderings"))
                .contains(
                        "s:cac=\"1\"",
                        "<ruleset",
                        world.id(HOME + "/Other/Data/Own").braced());
    }

    @Test
    void cuttingWithinAPageKeepsTheContent() {
        world.commit(insert(all, "A", END));
        world.commit(new CopyComponent(all, uid("A"), all, uid("N"), END, true));

        assertThat(world.outline(HOME)).isEqualTo("Home(Data(Text))");
    }

    @Test
    void aLocalCopyLeavesTheSharedContentToOtherLanguages() {
        ItemId shared = world.create("/content/Site/Shared", words.toString());
        world.commit(new InsertFromGallery(all, uid("N"), text, shared, END));
        world.commit(AlterComponent.localising(english, uid("N")));

        assertThat(find("N").datasource())
                .isEqualTo(world.id(HOME + "/Data/Shared").braced());
        assertThat(Layer.SHARED.componentsOf(world.item(HOME)).get(0).datasource())
                .isEqualTo(shared.braced());
    }

    @Test
    void oneLanguageCanShowWhatIsHiddenForAll() {
        inherits(component("A", "main"));
        world.commit(AlterComponent.hiding(all, uid("A"), true));
        world.commit(AlterComponent.hiding(english, uid("A"), false));

        assertThat(find("A").hidden()).isFalse();
        assertThat(Layout.of(world.item(HOME).in(DA)).components().get(0).hidden())
                .isTrue();
        assertThat(Layer.FINAL.touchedIn(world.item(HOME))).containsExactly(uid("A"));
    }

    @Test
    void aComponentStaysWhenItsAnchorIsMovedOrRemoved() {
        world.set(standard, "__Renderings", inMain("A", "B", "C"));
        world.set(page, "__Final Renderings", delta(added("F", "after", "A")));
        world.commit(new RelocateComponent(all, uid("A"), END));
        assertThat(shown(EN)).isEqualTo("F B C A");

        world.commit(new RelocateComponent(english, uid("F"), new Spot(MAIN, uid("C"))));
        world.commit(new DropComponent(all, uid("B")));
        assertThat(shown(EN)).isEqualTo("F C A");
        assertThat(shown(DA)).isEqualTo("C A");
    }

    @Test
    void aFinalLayerThatReplacesAllGetsTheChangeToo() {
        world.set(standard, "__Renderings", inMain("A", "B"));
        world.set(page, "__Final Renderings", inMain("B", "F"));
        world.commit(insert(all, "N", new Spot(MAIN, uid("B"))));

        assertThat(shown(EN)).isEqualTo("new B F");
        assertThat(shown(DA)).isEqualTo("A new B");
    }

    @Test
    void columnsKeepTheirOwnComponentsInACopy() {
        inherits(component("A", "main") + component("B", key("A")) + component("C", key("A")));
        world.commit(new RelocateComponent(all, uid("B"), new Spot(new Area(uid("A"), "col", 1), null)));
        world.commit(new CopyComponent(all, uid("A"), all, uid("N"), null, false));

        Arrangement arrangement = arrangement(world.item(HOME));
        assertThat(names(arrangement.in(find("N"), "col", 0, 2))).isEqualTo("C");
        assertThat(names(arrangement.in(find("N"), "col", 1, 2))).isEqualTo("B");
    }

    @Test
    void aCopyDoesNotClaimTheNumberOfItsOriginal() {
        inherits(component("A", "main").replace("name=A", "name=A&amp;DynamicPlaceholderId=2")
                + component("B", "/main/container-2"));
        world.commit(new CopyComponent(all, uid("A"), all, uid("N"), null, false));

        assertThat(shown(DA)).isEqualTo("A(B) A(B)");
        assertThat(find("N").parameter("DynamicPlaceholderId")).isEmpty();
    }

    @Test
    void aNewComponentDoesNotTakeOverStaticKeys() {
        inherits(component("A", "main")
                + component("X", "main", "ds='/content'")
                + component("B", "/main/col")
                + component("C", "main-aside", "ds='/content'"));
        String before = shown(EN);
        ItemId box = world.create("/layout/Renderings/Col", RENDERING);
        world.commit(new InsertFromGallery(all, uid("N"), box, null, new Spot(MAIN, uid("X"))));

        assertThat(List.of(shown(EN), shown(DA))).containsOnly(before.replace("X", "new X"));
    }

    @Test
    void anImportedChainOfAnchorsSurvivesAClearedDatasource() {
        world.set(standard, "__Renderings", inMain("X"));
        String chain = delta(added("A", "before", "B")
                + added("B", "before", "C").replace("/>", " s:ds='/content'/>")
                + added("C", "before", "X"));
        world.importing(Yaml.item("/content/Old")
                .template(world.id("/templates/Page"))
                .value("en", 1, SystemFields.FINAL_LAYOUT, "__Final Renderings", chain));
        world.commit(AlterComponent.showing(edited(world.id("/content/Old"), EN, true), uid("B"), null));
        world.set(standard, "__Renderings", inMain("X", "Y"));

        assertThat(world.value("/content/Old", "__Final Renderings"))
                .contains("p:p=\"1\"")
                .doesNotContain("/content");
        assertThat(outline(world.item("/content/Old"))).isEqualTo("A B C X Y");
    }

    @Test
    void theGalleryHasWhatTheSiteLists() {
        ItemId group = world.folder("/layout/Renderings/Group");
        ItemId inner = world.create("/layout/Renderings/Group/Inner", RENDERING);
        assertThat(gallery()).containsExactlyInAnyOrder(text, inner);

        world.set(site, "Components", group.braced());
        assertThat(gallery()).containsExactly(inner);
        assertThat(world.refusal(insert(all, "N", END))).isInstanceOf(PageEditRefusal.NotOnThisSite.class);

        world.template("Available", "Renderings");
        world.folder("/content/Site/Presentation");
        world.folder("/content/Site/Presentation/Available Renderings");
        world.create(
                "/content/Site/Presentation/Available Renderings/Basic",
                "/templates/Available",
                "Renderings",
                text.braced());
        assertThat(gallery()).containsExactly(inner, text);
    }

    @Test
    void aContainerOfAThousandComponentsIsMovedCopiedAndRemovedWhole() {
        inherits(component("A", "main")
                + component("B", "main")
                + IntStream.range(0, 990)
                        .mapToObj(i -> component("c" + i, key("A")))
                        .collect(Collectors.joining()));
        world.commit(new RelocateComponent(all, uid("A"), in("B")));
        world.commit(new CopyComponent(all, uid("A"), all, uid("N"), null, false));
        assertThat(Layout.of(world.draft().require(page)).components()).hasSize(1 + 2 * 991);
        world.commit(new DropComponent(all, uid("A")));
        assertThat(Layout.of(world.draft().require(page)).components()).hasSize(1 + 991);
    }

    private List<ItemId> gallery() {
        return Gallery.renderingsFor(world.item(HOME), item -> false).stream()
                .map(Item::id)
                .toList();
    }

    private InsertFromGallery insert(EditedLayout layout, String name, Spot spot) {
        return new InsertFromGallery(layout, uid(name), text, null, spot);
    }

    private void inherits(String components) {
        world.set(standard, "__Renderings", World.layout(components));
    }

    private String shown(Language language) {
        return outline(world.draft().in(language).require(page));
    }

    private Component find(String name) {
        return Layout.of(world.item(HOME)).components().stream()
                .filter(each -> each.uid().equals(uid(name)))
                .findFirst()
                .orElseThrow();
    }
}
