package org.pandocms.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.validation.Fixtures.findings;
import static org.pandocms.core.validation.Fixtures.rule;
import static org.pandocms.core.validation.Fixtures.store;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class ValidatorTest {
    @RegisterExtension
    final World world = new World();

    /** Without it, every page has a broken link. */
    @BeforeEach
    void addTheLayoutThatPagesName() {
        world.commit(changes -> {
            changes.tree()
                    .put(StoredItem.blank(
                            Yaml.idOf("layout"), SystemIds.CONTENT, "Plain layout", SystemIds.FOLDER_TEMPLATE));
            return true;
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            Single-Line Text; Required; ;  ; " "; a
            Rich Text; Required; ; ; <p>&nbsp<br></p>; <p><img src='https://example.org/a.png'></p>
            Image; Required; ; ; <image mediaid='' alt='a' />; <image mediaid='{3D6658D8-A0BF-4E75-B3E2-D050FABCF4E1}' />
            General Link; Required; ; ; <link text='a' linktype='internal' />; <link url='https://example.org' />
            Checkbox; required; ; ; 0; 1
            Datetime; REQUIRED; ; ; 00010101T000000Z; 20250101T000000Z
            Single-Line Text; Length; 2; 3; 😀; 😀😀😀
            Single-Line Text; Length; 2; 3; abcd; ""
            Rich Text; Length; ; 3; <p>abcd</p>; <p>a<b>bc</b></p>
            Multilist; Length; 2; ; {3D6658D8-A0BF-4E75-B3E2-D050FABCF4E1}; {3D6658D8-A0BF-4E75-B3E2-D050FABCF4E1}|{0DE95AE4-41AB-4D01-9EB0-67441B7C2450}
            Integer; Range; 2; 10; 11; 10
            Number; Range; 0.5; ; 0.49; 0.50
            Date; Range; 2025-01-01; 20251231T000000Z; 20241231T235959Z; 20250101T000000Z
            """)
    void aRuleFailsOneValueAndPassesAnother(
            String type, String kind, @Nullable String minimum, @Nullable String maximum, String bad, String good) {
        world.template("Box", "Value:" + type);
        rule(
                world,
                "Box/Value",
                kind,
                "Minimum",
                minimum == null ? "" : minimum,
                "Maximum",
                maximum == null ? "" : maximum);
        ItemId box = world.create("/content/Box", "/templates/Box");

        store(world, box, "Value", bad);
        assertThat(findings(world, box)).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualToIgnoringCase(kind);
            assertThat(finding.fieldName()).isEqualTo("Value");
            assertThat(finding.level()).isEqualTo(Level.HINT);
        });
        store(world, box, "Value", good);
        assertThat(findings(world, box)).isEmpty();
    }

    @Test
    void oneFieldMustComeBeforeAnother() {
        world.template("Event", "Start:Date", "End:Date", "Low:Integer", "High:Number");
        rule(world, "Event/Start", "Before", "Other Field", "end");
        String high = world.draft().require("/templates/Event/Data/High").id().braced();
        rule(world, "Event/Low", "Before", "Other Field", high, "Allow Equal", "1");
        ItemId event = world.create("/content/Event", "/templates/Event", "Start", "20250102", "Low", "10");
        assertThat(findings(world, event)).isEmpty();

        world.set(event, "End", "20250102", "High", "9.5");
        assertThat(findings(world, event))
                .extracting(Finding::message)
                .containsExactlyInAnyOrder("Start must be before End.", "Low must not be above High.");

        world.set(event, "End", "20250103", "High", "10.0");
        assertThat(findings(world, event)).isEmpty();
    }

    @Test
    void listedRulesApplyOnceAndOtherEntriesArePassedOver() {
        ItemId title = world.draft().require("/templates/Page/Data/Title").id();
        String required = "{59D4EE10-627C-4FD3-A964-61A88B092CBC}";
        store(world, title, "Validator Bar", required + "|" + ItemId.random().braced());
        store(world, title, "Workflow", SystemIds.CONTENT.braced() + "|" + required);

        assertThat(findings(world, world.page("/content/A")))
                .containsExactly(new Finding(title, "Title", "Required", Level.HINT, "Title is required."));
    }

    @Test
    void inheritedValuesAreJudgedAndPatternsForItemsAreNot() {
        rule(world, "Page/Title", "Pattern", "Pattern", "^\\d+$");
        ItemId standard =
                world.draft().require("/templates/Page/__Standard Values").id();
        world.set(standard, "Title", "words");
        world.create("/templates/Branches/Kit", SystemIds.BRANCH_TEMPLATE.toString());

        assertThat(findings(world, world.page("/content/A")))
                .extracting(Finding::rule)
                .containsExactly("Pattern");
        assertThat(findings(world, standard)).isEmpty();
        assertThat(findings(world, world.page("/templates/Branches/Kit/A"))).isEmpty();
    }

    @Test
    void aMessageIsInTheItemsLanguageOrEnglishWhateverTheRightsOnTheRule() {
        ItemId rule =
                rule(world, "Page/Title", "Required", "Message", "Name it", "__Security", "ar|Everyone|pe|-item:read|");
        ItemId page = world.page("/content/A");
        world.commit(World.changing(page, stored -> stored.with(new Slot(DA, 1), FieldValues.EMPTY)));
        Supplier<List<Finding>> danish = () -> new Validator()
                .check(world.pando.readers().draft(World.author(), DA).require(page));
        assertThat(danish.get()).extracting(Finding::message).containsExactly("Name it");

        world.commit(World.changing(rule, stored -> stored.with(Slot.unversioned(DA), RuleIds.MESSAGE, "Navngiv den")));
        assertThat(danish.get()).extracting(Finding::message).containsExactly("Navngiv den");
    }

    @Test
    void wrongTypesAndBrokenLinksAreHintsUntilARuleRaisesThem() {
        ItemId page = world.page("/content/A");
        String missing = ItemId.random().braced();
        store(world, page, "Picture", "<image mediaid='" + missing + "' />");
        store(world, page, "__Sortorder", "first");
        store(world, page, "__Masters", missing);
        store(world, page, "__Renderings", World.layout("<r id='" + missing + "'/>"));
        assertThat(findings(world, page))
                .allMatch(finding -> finding.level() == Level.HINT)
                .extracting(Finding::fieldName, Finding::rule)
                .containsExactlyInAnyOrder(
                        tuple("Picture", "Links"), tuple("__Sortorder", "Type"), tuple("__Renderings", "Links"));

        rule(world, "Page/Picture", "Links", "Level", "blocking");
        assertThat(findings(world, page))
                .filteredOn(finding -> finding.fieldName().equals("Picture"))
                .extracting(Finding::level)
                .containsExactly(Level.BLOCKING);
    }

    @ParameterizedTest
    @CsvSource({
        "Spelling, Minimum, 1, unknown kind",
        "Required, Level, Fatal, unknown level",
        "Pattern, Pattern, (a, can't be read",
        "Pattern, Pattern, (.*a){25}x, too many steps",
        "Pattern, Pattern, (?ix)a, flag x",
        "Length, Minimum, few, no number",
        "Length, Minimum, '', neither",
        "Range, Minimum, 1, numbers and dates",
        "Before, Other Field, Nothing, no other field"
    })
    void aWrongRuleGivesAHintThatNamesIt(String kind, String setting, String value, String reason) {
        world.set(rule(world, "Page/Title", kind, "Level", "Blocking"), setting, value);

        assertThat(findings(world, world.page("/content/A", "Title", "a".repeat(60))))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.level()).isEqualTo(Level.HINT);
                    assertThat(finding.message()).contains("/templates/Page/Data/Title/" + kind, reason);
                });
    }
}
