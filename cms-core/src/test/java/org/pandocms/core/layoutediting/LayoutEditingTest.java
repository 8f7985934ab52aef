package org.pandocms.core.layoutediting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.LayoutXml.added;
import static org.pandocms.core.testing.LayoutXml.component;
import static org.pandocms.core.testing.LayoutXml.delta;
import static org.pandocms.core.testing.LayoutXml.inMain;
import static org.pandocms.core.testing.LayoutXml.names;
import static org.pandocms.core.testing.LayoutXml.uid;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.query.QueryRefusal;
import org.pandocms.core.testing.World;

class LayoutEditingTest {
    private static final String SYSTEM = "/templates/System/Layout/";
    private static final String TEXT = "/layout/Renderings/Text";

    @RegisterExtension
    final World world = new World();

    private final ItemId standard = world.id("/templates/Page/__Standard Values");
    private final ItemId page = world.page("/content/Home");
    private final ItemId text = world.create(TEXT, SYSTEM + "Renderings/View rendering");
    private final LayoutTarget shared = target(page, Layer.SHARED, null);
    private final LayoutTarget last = target(page, Layer.FINAL, null);

    @Test
    void editsAreDeltasSoTheLayersBelowStillReachThePage() {
        world.set(standard, "__Renderings", inMain("A", "B"));
        world.commit(add(shared, "S", before("B")));
        world.commit(add(last, "F", Position.in("main")));
        world.commit(new RemoveComponent(last, uid("A")));
        world.set(standard, "__Renderings", inMain("Z", "A", "B"));

        assertThat(order()).isEqualTo("Z S B F");
        assertThat(names(Layout.of(world.draft().in(World.DA).require(page)).components()))
                .isEqualTo("Z A S B");
        assertThat(Layer.bringing(world.draft().require(page), SystemIds.DEFAULT_DEVICE))
                .isEqualTo(Map.of(uid("S"), Layer.SHARED, uid("F"), Layer.FINAL));
        assertThat(world.refusal(new RemoveComponent(shared, uid("F")))).isInstanceOf(LayoutRefusal.OnFinalLayer.class);
        assertThat(world.refusal(new RemoveComponent(last, uid("A"))))
                .isInstanceOf(LayoutRefusal.NoSuchComponent.class);
    }

    @Test
    void removingAComponentFromStandardValuesLeavesNothingOfIt() {
        world.set(standard, "__Renderings", inMain("A", "B"));
        world.commit(new ChangeComponent(last, uid("A"), null, "/content", Map.of()));
        world.commit(add(last, "C", new Position(null, null, 0, null, uid("A"))));
        world.commit(new RemoveComponent(target(standard, Layer.SHARED, null), uid("A")));
        world.publish(standard, page);

        assertThat(order()).isEqualTo("B C");
        assertThat(names(Layout.of(world.visitor().require(page)).components())).isEqualTo("B C");
    }

    @Test
    void anImportedDeltaStaysADeltaAndKeepsItsAnchors() {
        world.set(standard, "__Renderings", inMain("X"));
        world.set(
                page,
                "__Final Renderings",
                delta(added("A", "before", "B")
                        + added("B", "before", "C").replace("/>", " s:ds='/content'/>")
                        + added("C", "before", "X")));
        world.commit(new ChangeComponent(last, uid("B"), null, "", Map.of()));
        world.set(standard, "__Renderings", inMain("W", "X", "Y"));

        assertThat(order()).isEqualTo("W A B C X Y");
        assertThat(find("B").datasource()).isEmpty();
    }

    @Test
    void unknownAttributesRulesAndOtherParametersAreKept() {
        String rules =
                "<rls><ruleset><rule uid=\"1\" s:name=\"Rule\"><actions><action uid=\"2\" s:id=\"3\" /></actions><conditions /></rule></ruleset></rls>";
        world.set(
                page,
                "__Renderings",
                delta(added("A", "after", "gone")
                        .replace("name=A", "name=A&amp;Reset Caching&amp;x=%7b1%7d")
                        .replace("/>", " s:cac='1'>" + rules + "</r>")));
        world.commit(new ChangeComponent(shared, uid("A"), null, null, Map.of("Size", "1&2")));

        assertThat(world.value("/content/Home", "__Renderings"))
                .contains(rules, "s:cac=\"1\"", "name=A&amp;Reset Caching&amp;x=%7b1%7d&amp;Size=1%262");
    }

    @Test
    void whatChangesNothingWritesNothingAndWhatIsUndoneLeavesNoValue() {
        world.set(standard, "__Renderings", inMain("A", "B"));
        long commits = world.commits();
        world.commit(new ChangeComponent(last, uid("A"), null, "", Map.of("NAME", "A")));
        world.commit(new MoveComponent(last, uid("A"), before("B")));
        world.commit(new MoveComponent(last, uid("B"), Position.in("/Main")));
        world.commit(new ResetLayout(last));
        assertThat(world.commits()).isEqualTo(commits);

        world.commit(new MoveComponent(last, uid("B"), before("A")));
        assertThat(order()).isEqualTo("B A");
        world.commit(new MoveComponent(last, uid("A"), before("B")));
        assertThat(world.value("/content/Home", "__Final Renderings")).isEqualTo("none: ");
    }

    @Test
    void aCloneThatRemovesWhatItsSourceAddedDoesNotGetItBack() {
        world.commit(add(shared, "A", Position.in("main")));
        ItemId clone = world.page("/content/Clone", "__Source Item", page.braced());
        assertThat(names(Layout.of(world.draft().require(clone)).components())).isEqualTo("A");

        world.commit(new RemoveComponent(target(clone, Layer.SHARED, null), uid("A")));

        assertThat(Layout.of(world.draft().require(clone)).components()).isEmpty();
    }

    @Test
    void componentsThatRepeatAUidAreEditedByADeltaToo() {
        world.set(standard, "__Renderings", inMain("A", "A", "B"));
        ItemId second =
                Layout.of(world.draft().require(page)).components().get(1).uid();
        world.commit(new ChangeComponent(shared, second, null, null, Map.of("name", "Second")));
        world.set(standard, "__Renderings", inMain("A", "A", "B", "C"));
        assertThat(order()).isEqualTo("A Second B C");

        world.commit(new RemoveComponent(shared, uid("A")));

        assertThat(order()).isEqualTo("Second B C");
    }

    @Test
    void standardValuesWithNothingBelowGetAWholeLayout() {
        world.template("Bare");
        ItemId values = world.standardValues("Bare");
        ItemId layout = world.create("/layout/Layouts/Plain", SYSTEM + "Layout");
        world.commit(new SetLayout(target(values, Layer.SHARED, null), "/layout/Layouts/Plain"));

        assertThat(world.draft().require(values).text("__Renderings"))
                .isEqualTo(
                        "<r><d id=\"" + SystemIds.DEFAULT_DEVICE.braced() + "\" l=\"" + layout.braced() + "\" /></r>");
        assertThat(world.refusal(new SetLayout(shared, TEXT)).message()).startsWith("There is no layout");
    }

    @Test
    void aContainerTakesWhatIsInsideItAlong() {
        world.commit(add(shared, "Row", Position.in("main")));
        world.commit(add(shared, "Box", new Position("col", uid("Row"), 1, null, null)));
        world.commit(add(shared, "Leaf", new Position("body", uid("Box"), 0, null, null)));
        world.commit(add(shared, "Other", Position.in("main")));
        world.commit(new MoveComponent(shared, uid("Row"), Position.in("footer")));

        assertThat(find("Leaf").placeholder())
                .isEqualTo("/footer/col-" + uid("Row").braced() + "-1/body-"
                        + uid("Box").braced() + "-0");
        assertThat(world.refusal(new MoveComponent(shared, uid("Row"), new Position("x", uid("Leaf"), 0, null, null))))
                .isInstanceOf(LayoutRefusal.IntoItself.class);
        world.commit(new RemoveComponent(shared, uid("Row")));
        assertThat(order()).isEqualTo("Other");
    }

    @Test
    void soDoesOneThatIsNumbered() {
        world.set(
                standard,
                "__Renderings",
                World.layout(component("Row", "main").replace("name=Row", "name=Row&amp;DynamicPlaceholderId=2")
                        + component("In", "/main/container-2")
                        + component("Deep", "/main/container-2/left")
                        + component("Out", "/main/container-12")));
        world.commit(new MoveComponent(shared, uid("Row"), Position.in("footer")));

        assertThat(find("Deep").placeholder()).isEqualTo("/footer/container-2/left");
        world.commit(new RemoveComponent(shared, uid("Row")));
        assertThat(order()).isEqualTo("Out");
    }

    @Test
    void eachDeviceIsEditedAndResetOnItsOwn() {
        ItemId print = world.create("/layout/Devices/Print", SYSTEM + "Device");
        world.commit(add(shared, "Screen", Position.in("main")));
        world.commit(add(target(page, Layer.SHARED, "print"), "Paper", Position.in("main")));
        assertThat(names(Composition.of(world.draft().require(page), print).components()))
                .isEqualTo("Paper");

        world.commit(new ResetLayout(target(page, Layer.SHARED, "Print")));

        assertThat(names(Composition.of(world.draft().require(page), print).components()))
                .isEqualTo("Screen");
        assertThat(world.refusal(new ResetLayout(target(page, Layer.SHARED, "Fax")))
                        .message())
                .isEqualTo("There is no device 'Fax'.");
    }

    @Test
    void parametersAreCheckedAgainstTheirTypes() {
        world.set(
                text,
                "Parameters Template",
                world.template("Options", "Count:Integer", "Target:Droptree", "Note:Rich Text")
                        .braced());
        world.commit(add(shared, "A", Position.in("main")));
        world.commit(new ChangeComponent(
                shared,
                uid("A"),
                null,
                null,
                Map.of("count", "3", "Target", "/content/Home", "Note", "<b>x</b><script>1</script>")));

        assertThat(find("A").parameters())
                .isEqualTo(Map.of("name", "A", "Count", "3", "Target", page.braced(), "Note", "<b>x</b>"));
        assertThat(world.refusal(new ChangeComponent(shared, uid("A"), null, null, Map.of("Count", "many")))
                        .message())
                .contains("'Count'");
        world.commit(new ChangeComponent(shared, uid("A"), null, null, Collections.singletonMap("COUNT", null)));
        assertThat(find("A").parameters()).doesNotContainKey("Count");
    }

    @Test
    void placeholderSettingsRefuseByName() {
        ItemId image = world.create("/layout/Renderings/Image", SYSTEM + "Renderings/View rendering");
        ItemId images = settings("Aside", "aside", "Allowed Controls", image.braced());
        settings("Columns", "col-{*}", "Allowed Controls", image.braced());
        settings("Free column", "/main/col-1");
        settings("Head", "head", "Editable", "");
        world.commit(add(shared, "A", Position.in("main")));

        assertThat(world.refusal(add(shared, "B", Position.in("/main/Aside"))).message())
                .isEqualTo("The placeholder '/main/Aside' does not allow 'Text'. It allows 'Image'.");
        assertThat(List.of(
                        world.refusal(new MoveComponent(shared, uid("A"), Position.in("col-2"))),
                        world.refusal(add(shared, "B", new Position("aside", uid("A"), 0, null, null))),
                        world.refusal(add(shared, "B", new Position("col", uid("A"), 0, null, null)))))
                .hasOnlyElementsOfType(LayoutRefusal.NotAllowed.class);
        assertThat(world.refusal(add(shared, "B", Position.in("head")))).isInstanceOf(LayoutRefusal.NotEditable.class);
        assertThat(world.refusal(new MoveComponent(shared, uid("A"), Position.in("head"))))
                .isInstanceOf(LayoutRefusal.NotEditable.class);
        world.commit(add(shared, "B", Position.in("/main/col-1")));

        world.set(standard, "__Renderings", World.layout("<p uid='" + uid("p") + "' key='main' md='" + images + "'/>"));
        assertThat(world.refusal(add(shared, "C", Position.in("main")))).isInstanceOf(LayoutRefusal.NotAllowed.class);
    }

    @Test
    void badInputIsRefused() {
        world.commit(add(shared, "A", Position.in("main")));
        Function<String, Refusal> datasource =
                given -> world.refusal(new ChangeComponent(shared, uid("A"), null, given, Map.of()));

        assertThat(datasource.apply("/content/Absent")).isInstanceOf(LayoutRefusal.NotA.class);
        assertThat(datasource.apply("query:./*[")).isInstanceOf(QueryRefusal.Syntax.class);
        assertThat(datasource.apply("local:" + "x".repeat(4_000))).isInstanceOf(LayoutRefusal.TooLarge.class);
        assertThat(world.refusal(add(shared, "A", Position.in("main")))).isInstanceOf(LayoutRefusal.UidTaken.class);
        assertThat(world.refusal(new ChangeComponent(shared, uid("A"), "/layout/Renderings", null, Map.of())))
                .isInstanceOf(LayoutRefusal.NotA.class);
        assertThat(Stream.of(
                                Position.in("/"),
                                Position.in("a\u0001b"),
                                new Position(null, null, 0, null, null),
                                new Position("a", null, 0, uid("A"), uid("A")),
                                new Position("a", uid("A"), -1, null, null))
                        .map(position -> world.refusal(add(shared, "B", position))))
                .hasOnlyElementsOfType(LayoutRefusal.BadInput.class);
        assertThat(world.refusal(World.author("sitecore\\Author"), add(shared, "B", Position.in("main")))
                        .kind())
                .isEqualTo(Refusal.Kind.DENIED);
    }

    @Test
    void aBrokenLayerIsNotWrittenOverButCanBeReset() {
        world.importValue(page, SystemFields.SHARED_LAYOUT, "<r><d>");

        assertThat(world.refusal(add(shared, "A", Position.in("main")))).isInstanceOf(LayoutRefusal.BrokenLayer.class);
        world.commit(new ResetLayout(shared));
        assertThat(Layout.of(world.draft().require(page)).problems()).isEmpty();
    }

    private ItemId settings(String name, String key, String... fields) {
        ItemId id = world.create("/layout/Placeholder Settings/" + name, SYSTEM + "Placeholder", fields);
        world.set(id, "Placeholder Key", key);
        return id;
    }

    private static LayoutTarget target(ItemId item, Layer layer, String device) {
        return new LayoutTarget(item.toString(), World.EN, 0, layer, device);
    }

    private static AddComponent add(LayoutTarget target, String name, Position position) {
        return new AddComponent(target, uid(name), TEXT, position, "", Map.of("name", name));
    }

    private static Position before(String name) {
        return new Position(null, null, 0, uid(name), null);
    }

    private Component find(String name) {
        return Layout.of(world.draft().require(page)).components().stream()
                .filter(each -> each.uid().equals(uid(name)))
                .findFirst()
                .orElseThrow();
    }

    private String order() {
        return names(Layout.of(world.draft().require(page)).components());
    }
}
