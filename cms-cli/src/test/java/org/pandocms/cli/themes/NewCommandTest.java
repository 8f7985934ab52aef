package org.pandocms.cli.themes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.cli.Pando;

class NewCommandTest {
    @TempDir
    Path themes;

    @Test
    void aComponentsViewHasAFittingElementForEachField() throws IOException {
        run("theme", "My Site");
        assertThat(run("component", "my-site", "Opening Hours", "--field", "Day", "--field", "Map:image"))
                .startsWith("0")
                .contains("/layout/Renderings/My-site Theme/Opening Hours");

        assertThat(themes.resolve("my-site/theme.properties")).content().contains("extends=starter");
        assertThat(themes.resolve("my-site/components/opening-hours/opening-hours.html"))
                .content()
                .contains("<h2 cms:field=\"Day\">Day</h2>", "<img cms:field=\"Map\">");
        assertThat(run("component", "my-site", "Second")).startsWith("0");
    }

    @Test
    void aComponentsFieldsFallBackAndOneOfThePageHasNoTemplate() throws IOException {
        run("theme", "mine");

        assertThat(run("component", "mine", "Product", "--field", "Price:Number", "--of-page"))
                .startsWith("0")
                .doesNotContain("Its template");

        assertThat(themes.resolve("mine/components/product/product.html"))
                .content()
                .contains("cms:field=\"Price\"");
        assertThat(itemFiles()).hasSize(2).noneMatch(file -> file.contains("Datasource Template"));

        run("component", "mine", "Note");

        assertThat(itemFiles())
                .filteredOn(file -> file.contains("Hint: Type"))
                .hasSize(2)
                .allMatch(file -> file.contains("Enable Shared Language Fallback"));
    }

    private List<String> itemFiles() throws IOException {
        var texts = new ArrayList<String>();
        try (var files = Files.walk(themes.resolve("mine/items"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    @Test
    void whatCannotBeWrittenIsRefusedByNameAndNothingIsLost() throws IOException {
        run("theme", "mine");
        run("component", "mine", "Note");
        Path view = Files.writeString(themes.resolve("mine/components/note/note.html"), "mine");

        assertThat(run("component", "mine", "note")).startsWith("1").contains("note.html exists already");
        assertThat(run("theme", "mine")).contains("exists already");
        assertThat(run("theme", "../out")).contains("can't be a theme's name");
        assertThat(run("theme", "starter")).contains("already");
        assertThat(run("component", "other", "Note")).contains("pando new theme other");
        assertThat(run("layout", "starter", "Wide")).contains("starter comes with Pando");
        assertThat(run("layout", "mine", "../Wide")).contains("can't be a name");
        assertThat(run("component", "mine", "A/B")).contains("can't be a name");
        assertThat(run("component", "mine", "Odd", "--field", "A:Colour"))
                .contains("'Colour' is none of these types", "Rich Text");
        assertThat(run("component", "mine", "Odd", "--field", "A", "--field", "a"))
                .contains("Two fields");
        assertThat(view).hasContent("mine");
        assertThat(themes.resolve("mine/components/odd")).doesNotExist();
    }

    /** The exit code, and then the output. */
    private String run(String... arguments) {
        var output = new StringWriter();
        String[] all = Stream.of(List.of("new"), List.of(arguments), List.of("--themes", themes.toString()))
                .flatMap(List::stream)
                .toArray(String[]::new);
        return Pando.commandLine(Map.of())
                        .setOut(new PrintWriter(output))
                        .setErr(new PrintWriter(output))
                        .execute(all) + " " + output;
    }
}
