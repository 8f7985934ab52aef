package org.pandocms.it.richtext;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.pandocms.core.richtext.RichText;
import org.pandocms.it.harness.SharedData;

/** What the author did not touch is saved back byte for byte. */
@Tag("slow")
class FidelityIT extends FieldJourney {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String TYPED = "\u2603";
    private static final int BATCH = 100;

    /** All that Enter may add. */
    private static final Pattern TAGS = Pattern.compile("</?[a-zA-Z][^>]*>|\\s");

    /** Typed before a link that begins a line, a character would make the indent within that link show. */
    private static final Pattern INDENTED_LINK = Pattern.compile("(<a [^>]*>)\\s+");

    @Test
    void oddAndFaultyMarkupSurvivesAnEditElsewhere() throws IOException {
        assertThat(faultsIn(List.of(
                        "<P ALIGN=left class='a'>One&nbsp;&#169;&copy two\r\n  three<BR/></P>\r\n\r\n<p >four</p >",
                        "<!-- a --><p>One<!-- b -->two</p><!-- c --><p>three</p><!-- d -->",
                        "<p>One<p>two<ul><li>three<li>four</ul>five",
                        "<b>One <i>two</b> three</i> four</span> five</p> six",
                        "<b>One<p>two</b>three</p>",
                        "<table>One<tr><td>two<td>three</table>four",
                        "<table><caption>One</caption><col width=1><tr><th>two<tr><td>three</table>",
                        "<my-card kind=x><font color=red>One</font><section>two</section></my-card><span></span>three",
                        "<p>One</p><form action=/a><input name=b><button>Go</button></form><iframe src=//c></iframe><p>two",
                        "<a href=/a><div>One</div></a><a name=b></a><ul><ul><li>two</li></ul></ul>",
                        "<pre>\r\nOne\r\n  two &lt; three</pre>",
                        "<p>One \uD83C\uDF32 &#x1F332; &NotEqualTilde; a & b < c</p>",
                        "<html><body class=a><p>One</p><script>two()</script><style>p {}</style><p>three</body></html>",
                        "<p>One</p><p>two <!-- never closed")))
                .isEmpty();
    }

    @Test
    void editsFarApartLeaveWhatLiesBetween() {
        String between = "<P class='a'>&copy;\n  b</P>\n<!-- c -->\n".repeat(40);

        field.open("<p>|a</p>" + between + "<p>d</p>").paste("<p>" + "Words. ".repeat(500) + "</p><p>e</p>");
        field.hold(Keys.CONTROL, Keys.END).type("f");

        assertThat(field.value()).endsWith("<p>ea</p>" + between + "<p>df</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"habitat", "basic-company", "mvp", "lighthouse", "habitat-2015", "wordpress"})
    void everyRealValueSurvivesAnEditAndComesBackOnUndo(String set) throws IOException {
        List<String> values = SharedValues.in(SharedData.folder(set));
        var faults = new ArrayList<String>();

        for (int start = 0; start < values.size(); start += BATCH) {
            faults.addAll(faultsIn(values.subList(start, Math.min(values.size(), start + BATCH))));
        }

        long scripts = values.stream().filter(RichText::hasScript).count();
        System.out.println(set + ": " + values.size() + " different rich text values, " + scripts + " with script");
        assertThat(values).isNotEmpty();
        assertThat(faults).isEmpty();
    }

    private static List<String> faultsIn(List<String> values) throws IOException {
        Object answer =
                browser().executeScript(Field.resource("edit-everywhere.js"), JSON.writeValueAsString(values), TYPED);
        JsonNode results = JSON.readTree((String) requireNonNull(answer));
        var faults = new ArrayList<String>();
        for (int index = 0; index < values.size(); index++) {
            for (JsonNode result : results.get(index)) {
                String fault = faultOf(values.get(index), result);
                if (!fault.isEmpty()) {
                    faults.add(fault + ": " + result);
                }
            }
        }
        return faults;
    }

    private static String faultOf(String value, JsonNode result) {
        String edited = result.get("edited").asText();
        String saved = RichText.forSaving(edited, value);
        String kept =
                edited.startsWith(TYPED + "<a ") ? INDENTED_LINK.matcher(value).replaceFirst("$1") : value;
        if (!result.get("sameText").asBoolean()) {
            return "The editor shows another text than the page";
        } else if (!result.get("undone").asText().equals(value)) {
            return "Undo gives other bytes";
        } else if (!edited.contains(TYPED) || !untyped(edited, value).equals(kept)) {
            return "Typing changes other bytes";
        } else if (!onlyAddsTags(edited, result.get("split").asText())) {
            return "Enter changes other bytes";
        } else if (!untyped(saved, value).equals(RichText.hasScript(value) ? RichText.forSaving(kept, kept) : kept)) {
            return "Saving changes other bytes";
        }
        return "";
    }

    /** A value with no place for text gets a paragraph. */
    private static String untyped(String edited, String value) {
        String rest = edited.replace(TYPED, "");
        return rest.length() > value.length() ? edited.replace("<p>" + TYPED + "</p>", "") : rest;
    }

    private static boolean onlyAddsTags(String before, String after) {
        int found = 0;
        for (int index = 0; index < after.length() && found < before.length(); index++) {
            found += after.charAt(index) == before.charAt(found) ? 1 : 0;
        }
        return found == before.length()
                && TAGS.matcher(after)
                        .replaceAll("")
                        .equals(TAGS.matcher(before).replaceAll(""));
    }
}
