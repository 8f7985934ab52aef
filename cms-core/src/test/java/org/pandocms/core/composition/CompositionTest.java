package org.pandocms.core.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.LayoutXml.component;
import static org.pandocms.core.testing.LayoutXml.inMain;
import static org.pandocms.core.testing.LayoutXml.names;
import static org.pandocms.core.testing.LayoutXml.uid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class CompositionTest {
    private static final String SYSTEM = "/templates/System/Layout/";
    private static final String DESIGNS = "/content/Site/Presentation/Page Designs";

    @RegisterExtension
    final World world = new World();

    private ItemId home;
    private ItemId rendering;

    @BeforeEach
    void makeASite() {
        Stream.of("/content/Site", "/content/Site/Presentation", DESIGNS, "/content/Site/Data")
                .forEach(world::folder);
        home = world.page("/content/Site/Home", "__Renderings", inMain("Own"));
        world.create("/system/Sites/Site", SystemIds.SITE_TEMPLATE.toString(), "Start Item", home.braced());
        rendering = world.create("/layout/Renderings/Text", SYSTEM + "Renderings/View rendering");
    }

    @Test
    void aRequestIsAskedOnlyWhatADeviceNames() {
        var asked = new ArrayList<String>();
        BiFunction<String, String, ItemId> choose = (p, agent) -> Devices.choose(
                world.draft(), name -> asked.add(name) ? p : null, text -> asked.add(text) && agent.contains(text));
        assertThat(choose.apply("1", "Kindle")).isEqualTo(SystemIds.DEFAULT_DEVICE);
        assertThat(asked).isEmpty();

        ItemId reader = world.create("/layout/Devices/E-reader", SYSTEM + "Device", "Browser agent", "Kobo|Kindle");
        world.importing(Yaml.item("/layout/Devices/Print")
                .parent(world.id("/layout/Devices"))
                .template(SystemIds.DEVICE_TEMPLATE)
                .shared("Query string", "p=1"));

        assertThat(choose.apply("1", "Kindle")).isEqualTo(world.id("/layout/Devices/Print"));
        assertThat(asked).containsExactly("p");
        assertThat(choose.apply("2", "A Kindle")).isEqualTo(reader);
        assertThat(choose.apply(null, "Firefox")).isEqualTo(SystemIds.DEFAULT_DEVICE);
    }

    @Test
    void aDeviceFallsBackAndALoopOfDevicesEndsAtTheDefault() {
        ItemId tablet = world.create("/layout/Devices/Tablet", SYSTEM + "Device");
        ItemId phone = world.create("/layout/Devices/Phone", SYSTEM + "Device", "Fallback device", tablet.braced());
        world.set(tablet, "Fallback device", phone.braced());
        assertThat(names(compose(home, phone).components())).isEqualTo("Own");
        assertThat(compose(home, phone).problems()).singleElement().asString().contains("loop");

        world.set(home, "__Final Renderings", "<r><d id='" + tablet + "'>" + component("Wide", "main") + "</d></r>");

        assertThat(names(compose(home, phone).components())).isEqualTo("Wide");
    }

    @Test
    void partialDesignsComeFirstWithTheirBasesOnceAndLoopsAreReported() {
        ItemId base = partial("Base", inMain("Base"));
        ItemId top = partial("Top", inMain("Top"), "Base Partial Design", base.braced());
        world.set(base, "Base Partial Design", top.braced());
        ItemId closed = partial("Closed", inMain("Closed"));
        world.set(home, "__Page Design", design("Main", top, base, closed).braced());
        world.deny("/content/Site/Presentation/Closed", "read");

        Composition page = Composition.of(
                world.pando
                        .readers()
                        .draft(World.author("sitecore\\Author"), World.EN)
                        .require(home),
                site(),
                SystemIds.DEFAULT_DEVICE);

        assertThat(names(page.components())).isEqualTo("Base Top Own");
        assertThat(page.components()).extracting(Component::design).containsExactly(base, top, null);
        assertThat(page.problems())
                .containsExactly(
                        "The partial design 'Top' is its own base.",
                        "The partial design " + closed + " was not found, or is closed to this reader.");
    }

    @Test
    void aSignatureSaysInWhichPartialDesignAKeyLiesEvenIfTheyShareUids() {
        String layout = World.layout(component("Box", "main").replace("name=Box", "name=Box&amp;DynamicPlaceholderId=1")
                + component("ByNumber", "/main/container-1")
                + component("ByUid", "/main/side-" + uid("Box").braced() + "-0"));
        ItemId design = design(
                "Main", partial("Hero", layout, "Signature", "hero"), partial("Body", layout, "Signature", "body"));
        world.set(
                home,
                "__Page Design",
                design.braced(),
                "__Renderings",
                World.layout(
                        component("InHero", "/main/sxa-hero/container-1") + component("Beside", "/main/sxa-body")));

        Arrangement arrangement = compose(home, SystemIds.DEFAULT_DEVICE).arrangement(world.draft());

        List<Component> main = arrangement.in(null, "main");
        assertThat(names(main)).isEqualTo("Box Box Beside");
        assertThat(names(arrangement.in(main.get(0), "container"))).isEqualTo("ByNumber InHero");
        assertThat(names(arrangement.in(main.get(1), "container"))).isEqualTo("ByNumber");
        assertThat(names(arrangement.in(main.get(1), "side"))).isEqualTo("ByUid");
    }

    @Test
    void aSiteAssignsDesignsByTemplateWhichMakesPagesOfItemsWithoutALayout() {
        ItemId article = world.template("Article");
        ItemId item = world.create("/content/Site/Home/News", "/templates/Article");
        ItemId listed = design("Listed", partial("A", inMain("A")));
        ItemId mapped = design("Mapped", partial("B", inMain("B")));
        assertThat(Layout.isPage(world.draft().require(item))).isFalse();

        world.importValue(
                world.id(DESIGNS),
                ItemId.of("ba1f60d6-3deb-40cc-bb61-eec772279ee1"),
                NameValues.encode(article.braced() + "=" + NameValues.encode(mapped.braced())));
        assertThat(names(compose(item, SystemIds.DEFAULT_DEVICE).components())).isEqualTo("B");
        world.set(listed, "Templates", article.braced());

        assertThat(names(compose(item, SystemIds.DEFAULT_DEVICE).components())).isEqualTo("A");
        assertThat(compose(item, SystemIds.DEFAULT_DEVICE).definition()).isEqualTo(Yaml.idOf("layout"));
        assertThat(site().serves(world.draft().require(item))).isTrue();
        assertThat(compose(home, SystemIds.DEFAULT_DEVICE).designs()).isEmpty();
    }

    @Test
    void aDatasourceIsFoundOrItsCauseIsNamed() {
        world.template("Note", "Text");
        ItemId logo = world.create("/content/Site/Data/Logo - Text", "/templates/Note");
        ItemId local = world.create("/content/Site/Home/Note", "/templates/Note");
        Item page = world.draft().require(home);
        Function<String, Object> lead = text -> {
            Datasource result = Datasource.of(using(text, Map.of()), page, page, site());
            return result instanceof Datasource.Found found ? found.item().id() : result;
        };

        assertThat(lead.apply("")).isEqualTo(new Datasource.Page());
        assertThat(Stream.of(
                                logo.braced(),
                                "/sitecore/content/site/data/logo - text",
                                "query:$site/Data/Logo - Text",
                                "query:$site//*[@@name='Data']/*")
                        .map(lead))
                .containsOnly(logo);
        assertThat(Stream.of("local:/Note", "query:./*", "query:$home/Note").map(lead))
                .containsOnly(local);
        assertThat(Datasource.inAnyLanguage(
                                using("local:/Logo - Text", Map.of()).in(world.id("/content/Site/Data")), page, site())
                        .map(Item::id))
                .contains(logo);
        assertThat(lead.apply("local:/Absent")).asString().contains("was not found, or is closed");
        assertThat(lead.apply("query:./Absent")).asString().contains("finds nothing");
        assertThat(lead.apply("query:./*[")).asString().contains("is broken. Expected");
        assertThat(Datasource.of(using("local:/Note", Map.of()), page.in(World.DA), page, site()))
                .asString()
                .contains("no version in the language da");
    }

    @Test
    void aDeletedDatasourceIsNamedToThoseWhoCouldReadIt() {
        world.openToAuthors("/content/Site");
        ItemId open = world.page("/content/Site/Offer");
        ItemId closed = world.page("/content/Site/Secret");
        world.deny("/content/Site/Secret", "read");
        world.commit(World.deleting(open));
        world.commit(World.deleting(closed));
        Item page = world.pando.readers().draft(World.author(), World.EN).require("/content/Site/Home");

        assertThat(Datasource.of(using(open.braced(), Map.of()), page, page, null))
                .isEqualTo(new Datasource.Missing("The datasource /content/Site/Offer has been deleted."));
        assertThat(Datasource.of(using(closed.braced(), Map.of()), page, page, null))
                .asString()
                .contains("was not found, or is closed")
                .doesNotContain("Secret");
    }

    @Test
    void aDatasourceOfAnotherTemplateIsAMismatchOnlyIfThatTemplateExists() {
        Component component = using("", Map.of());
        world.set(rendering, "Datasource Template", "/sitecore/templates/Absent");
        assertThat(Datasource.mismatch(component, world.item("/content/Site"))).isEmpty();

        world.set(rendering, "Datasource Template", "/sitecore/templates/Page");

        assertThat(Datasource.mismatch(component, world.item("/content/Site/Home")))
                .isEmpty();
        assertThat(Datasource.mismatch(component, world.item("/content/Site")))
                .contains("The datasource /content/Site is not of the template 'Page'.");
    }

    @Test
    void parametersInheritFieldsAndValues() {
        ItemId base = world.template("Base", "Count:Integer", "Tone", "Size");
        world.standardValues("Base", "Count", "3", "Tone", "calm");
        world.set(world.id("/templates/Base/Data/Size"), "Default value", "large");
        ItemId options = world.template("Options", "Wide:Checkbox");
        world.set(options, "__Base template", base.braced());
        world.standardValues("Options", "Tone", "loud");
        world.set(rendering, "Parameters Template", options.braced());

        Map<String, FieldValue> values =
                Parameters.of(world.draft().in(World.DA), using("", Map.of("WIDE", "1", "Other", "x")));

        assertThat(values.values().stream().map(field -> field.name() + "=" + field.value()))
                .containsExactly("Count=3", "Other=x", "Size=large", "Tone=loud", "Wide=1");
        assertThat(values.get("count").as(FieldTypes.INTEGER)).contains(3L);
        assertThat(values.get("wide").as(FieldTypes.CHECKBOX)).contains(true);
    }

    @Test
    void aVariantHasPartsOnlyIfAllCanBeRendered() {
        ItemId variant = world.create("/layout/Renderings/Text/Brief", SYSTEM + "Variant");
        world.create("/layout/Renderings/Text/Brief/Box", SYSTEM + "Variant Part", "Tag", "script", "CssClass", "box");
        world.create(
                "/layout/Renderings/Text/Brief/Box/Title",
                SYSTEM + "Variant Part",
                "Tag",
                "H2",
                "FieldName",
                "Title",
                "IsLink",
                "1");
        var brief = new Variant(
                "Brief",
                List.of(new Variant.Part(
                        "div",
                        "box",
                        "",
                        "",
                        false,
                        List.of(new Variant.Part("h2", "", "Title", "", true, List.of())))));

        assertThat(variant("variant", "brief")).contains(brief);
        assertThat(variant("FieldNames", variant.braced())).contains(brief);
        assertThat(variant("Variant", "Wide")).contains(new Variant("Wide", List.of()));
        assertThat(variant("Variant", "../other")).isEmpty();
        assertThat(variant("Variant", ItemId.random().toString())).isEmpty();
        world.folder("/layout/Renderings/Text/Brief/Box/Script");
        assertThat(variant("Variant", "Brief")).contains(new Variant("Brief", List.of()));
    }

    @Test
    void publishingAPageWithItsPartsBringsAllThatItShows() {
        world.template("Note", "Text");
        world.set(
                rendering,
                "Parameters Template",
                world.template("Options", "Variant").braced());
        world.standardValues("Options", "Variant", "Brief");
        world.create("/layout/Renderings/Text/Brief", SYSTEM + "Variant");
        ItemId print = world.create("/layout/Devices/Print", SYSTEM + "Device");
        ItemId base = partial(
                "Base",
                World.layout("<r uid='" + uid("a") + "' id='" + rendering + "' ds='local:/Note'/>"
                        + component("b", "main", "ds='query:$site/Data/*'")));
        world.set(
                design("Main", partial("Top", inMain("Top"), "Base Partial Design", base.braced())),
                "Templates",
                "/templates/Page");
        List<ItemId> parts = List.of(
                print,
                world.create("/content/Site/Home/Printed", "/templates/Note"),
                world.create("/content/Site/Presentation/Base/Note", "/templates/Note"),
                world.create("/content/Site/Data/Found", "/templates/Note"),
                world.create("/layout/Renderings/Text/Brief/Title", SYSTEM + "Variant Part"),
                world.id("/templates/Options/__Standard Values"));
        world.set(
                home,
                "__Renderings",
                inMain("Own")
                        .replace(
                                "</d>",
                                "</d><d id='" + print + "'>" + component("p", "main", "ds='local:/Printed'") + "</d>"));
        ItemId other = world.page("/content/Site/Home/Other");

        world.pando.publisher().publish(World.ADMIN, PublishItems.withParts(List.of(home)));

        assertThat(parts).allMatch(id -> world.visitor().item(id).isPresent());
        assertThat(world.visitor().item(other)).isEmpty();
        assertThat(Composition.of(world.visitor().require(home), site(), SystemIds.DEFAULT_DEVICE))
                .isEqualTo(compose(home, SystemIds.DEFAULT_DEVICE));
    }

    private Optional<Variant> variant(String parameter, String value) {
        return Variant.of(world.draft(), using("", Map.of(parameter, value)));
    }

    private Component using(String datasource, Map<String, String> parameters) {
        return new Component(uid("any"), rendering, "main", datasource, parameters);
    }

    private ItemId partial(String name, String layout, String... fields) {
        ItemId id = world.create("/content/Site/Presentation/" + name, SYSTEM + "Partial Design", fields);
        world.set(id, "__Renderings", layout);
        return id;
    }

    private ItemId design(String name, ItemId... partials) {
        return world.create(
                DESIGNS + "/" + name, SYSTEM + "Page Design", "PartialDesigns", ItemId.join(List.of(partials)));
    }

    private Site site() {
        return Sites.of(world.draft()).all().get(0);
    }

    private Composition compose(ItemId page, ItemId device) {
        return Composition.of(world.draft().require(page), site(), device);
    }
}
