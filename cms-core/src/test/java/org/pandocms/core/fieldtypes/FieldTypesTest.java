package org.pandocms.core.fieldtypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.fields;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class FieldTypesTest {
    private static final ItemId ID = SystemIds.CONTENT;

    @RegisterExtension
    final World world = new World();

    static Stream<Arguments> values() {
        return Stream.of(
                arguments("Single-Line Text", FieldTypes.TEXT, "a < b", "a < b"),
                arguments("memo", FieldTypes.MULTI_LINE, "a\r\nb", "a\r\nb"),
                arguments("Rich Text", FieldTypes.RICH_TEXT, "<p>a</p><script>x</script>", "<p>a</p>"),
                arguments("INTEGER", FieldTypes.INTEGER, "-12", -12L),
                arguments("Number", FieldTypes.NUMBER, "1.50", new BigDecimal("1.50")),
                arguments("Checkbox", FieldTypes.CHECKBOX, "1", true),
                arguments("Date", FieldTypes.DATE, "2025-09-24", Instant.parse("2025-09-24T00:00:00Z")),
                arguments("Datetime", FieldTypes.DATE, "20150924T175742:635787", Instant.parse("2015-09-24T17:57:42Z")),
                arguments(
                        "Image",
                        FieldTypes.IMAGE,
                        "<image mediaid='" + ID + "' alt='A &amp; B'/>",
                        new MediaValue(ID, Map.of("alt", "A & B"))),
                arguments("File", FieldTypes.FILE, "<file mediaid='" + ID + "'/>", new MediaValue(ID, Map.of())),
                link(
                        "linktype='internal' id='" + ID + "' data-track='x'",
                        LinkValue.Kind.INTERNAL,
                        ID,
                        "",
                        Map.of("data-track", "x")),
                link(
                        "linktype='external' url='https://example.org/?a=1&amp;b'",
                        LinkValue.Kind.EXTERNAL,
                        null,
                        "https://example.org/?a=1&b",
                        Map.of()),
                link("linktype='media' id='" + ID + "'", LinkValue.Kind.MEDIA, ID, "", Map.of()),
                link("linktype='anchor' anchor='top'", LinkValue.Kind.ANCHOR, null, "", Map.of("anchor", "top")),
                link(
                        "linktype='mailto' url='mailto:a@example.org'",
                        LinkValue.Kind.MAILTO,
                        null,
                        "mailto:a@example.org",
                        Map.of()),
                arguments("Droplist", FieldTypes.DROPLIST, "Red", "Red"),
                arguments("Droplink", FieldTypes.REFERENCE, "/content", ID),
                arguments("Droptree", FieldTypes.REFERENCE, ID.toString(), ID),
                arguments("Checklist", FieldTypes.LIST, ID.braced(), List.of(ID)),
                arguments("Multilist", FieldTypes.LIST, "|" + ID + "||/|", List.of(ID, SystemIds.ROOT)),
                arguments("tree list", FieldTypes.LIST, ID.braced(), List.of(ID)),
                arguments("Tags", FieldTypes.LIST, ID.braced(), List.of(ID)),
                arguments("Name Value List", FieldTypes.NAME_VALUES, "a=1%262&b", Map.of("a", "1&2", "b", "")),
                arguments("Layout", FieldTypes.LAYOUT, "<r/>", "<r/>"),
                arguments("Rules", FieldTypes.RULES, "<ruleset>\n <rule/></ruleset>", "<ruleset>\n <rule/></ruleset>"),
                arguments("colour", new ColourType(), "#0000ff", 255));
    }

    private static Arguments link(
            String attributes, LinkValue.Kind kind, ItemId target, String url, Map<String, String> others) {
        return arguments(
                "General Link",
                FieldTypes.LINK,
                "<link " + attributes + "/>",
                new LinkValue(kind, target, url, others));
    }

    @ParameterizedTest
    @MethodSource("values")
    <T> void whatAnAuthorGivesIsReadAsItsTypeAndWrittenBack(String name, FieldType<T> type, String given, T expected) {
        world.template("Typed", "Value:" + name);
        world.create("/content/It", "/templates/Typed", "Value", given);

        assertThat(world.item("/content/It").get("Value", type)).contains(expected);
        assertThat(type.read(type.write(expected))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Integer; 1.5; whole number
            Integer; 12345678901234567890; 18 digits
            Number; 1,5; not a number
            Checkbox; yes; 1, 0 or empty
            Date; 20250230T000000Z; not a date
            Datetime; tomorrow; not a date
            Image; cat.png; <image
            General Link; <link linktype="gopher"/>; linktype
            Droplink; Red; id or path
            Multilist; /content|/nowhere; '/nowhere'
            Layout; <r><d></r>; not readable XML
            Rules; <r/>; <ruleset>
            Colour; red; #33aa00
            """)
    void aValueThatTheTypeCannotHoldIsRefusedAndAnEmptyOneNever(String type, String given, String reason) {
        world.template("Typed", "Value:" + type);
        ItemId item = world.create("/content/It", "/templates/Typed", "Value", "");

        assertThat(world.refusal(new SaveFields(item, EN, 0, fields("Value", given), null)))
                .isInstanceOf(EditRefusal.InvalidValue.class)
                .extracting(Refusal::message)
                .asString()
                .contains("'Value'", reason);
    }

    @Test
    void anImportedValueOfTheWrongTypeIsKeptAndStopsNoOtherSave() {
        world.template("Typed", "Count:Integer", "Title");
        world.importing(Yaml.item("/content/It")
                .template(world.id("/templates/Typed"))
                .value("en", 1, world.id("/templates/Typed/Data/Count"), "Count", "many"));

        world.set(world.id("/content/It"), "Count", "many", "Title", "Saved");

        assertThat(world.item("/content/It").text("Count")).isEqualTo("many");
        assertThat(world.item("/content/It").get("Count", FieldTypes.INTEGER)).isEmpty();
        assertThatThrownBy(() -> world.item("/content/It").get("Title", FieldTypes.INTEGER))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
