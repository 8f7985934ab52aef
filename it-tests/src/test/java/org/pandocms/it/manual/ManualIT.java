package org.pandocms.it.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Journey;

class ManualIT extends Journey {
    private static final Path DOCS = Checkout.ROOT.resolve("docs");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "api",
                "items",
                "templates",
                "validation",
                "tokens",
                "branches",
                "clones",
                "languages",
                "links",
                "query",
                "buckets",
                "layouts",
                "sites",
                "workflow",
                "publishing",
                "history",
                "accounts",
                "rights",
                "members"
            })
    void theExampleOnAPageRunsAsItIsShown(String page) throws IOException {
        List<String> steps = Example.stepsIn(Files.readString(DOCS.resolve(page + ".md")));

        assertThat(steps).isNotEmpty();
        steps.forEach(new Example(admin())::run);
    }

    /** The tests of the core run these two. */
    @ParameterizedTest
    @ValueSource(strings = {"fieldtypes/ColourType", "events/NoDummyText"})
    void theExtensionsThatAreShownAreTheOnesThatAreTested(String name) throws IOException {
        String source =
                Files.readString(Checkout.ROOT.resolve("cms-core/src/test/java/org/pandocms/core/" + name + ".java"));

        assertThat(Files.readString(DOCS.resolve("extending.md")))
                .contains(source.substring(source.indexOf("public final class")));
    }

    /** The journeys of delivery run these two. */
    @ParameterizedTest
    @ValueSource(strings = {"Weather", "Newsletter"})
    void theBeansThatAreShownAreTheOnesThatAreTested(String name) throws IOException {
        String source = Files.readString(
                Checkout.ROOT.resolve("it-tests/src/test/java/org/pandocms/it/probe/" + name + ".java"));

        assertThat(Files.readString(DOCS.resolve("components.md")).replaceAll("\\s+", " "))
                .contains(source.substring(source.indexOf("@Named(")).replaceAll("\\s+", " "));
    }

    @Test
    void everyLinkWithinTheManualLeadsToAPageAndAHeading() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(DOCS)) {
            pages = Stream.concat(
                            files.filter(file -> file.toString().endsWith(".md")),
                            Stream.of(Checkout.ROOT.resolve("README.md")))
                    .toList();
        }
        for (Path page : pages) {
            Matcher link = Pattern.compile("]\\(([\\w/.-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(anchorsOf(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
