package org.pandocms.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pandocms.core.validation.Fixtures.rule;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.importing.ImportReport;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.testing.World;
import org.pandocms.core.testing.Yaml;

class ImportValidationTest {
    @RegisterExtension
    final World world = new World();

    @Test
    void anImportKeepsValuesAndReportsWhatFailsInLatestVersions() {
        ItemId template = world.template("Box", "Title", "Count:Integer", "Next:Droplink");
        rule(world, "Box/Title", "Length", "Maximum", "3", "Level", "Blocking");
        Object[] files = {
            Yaml.item("/content/A")
                    .template(template)
                    .value("en", 1, field("Title"), "Title", "Too long")
                    .value("en", 1, field("Count"), "Count", "many")
                    .value("da", 1, field("Count"), "Count", "mange"),
            Yaml.item("/content/B")
                    .template(template)
                    .value("en", 1, field("Title"), "Title", "Too long")
                    .value("en", 2, field("Count"), "Count", "few")
                    .value("en", 2, field("Next"), "Next", ItemId.random().braced())
        };

        ImportReport dryRun = world.importing(Importer.Mode.DRY_RUN, files);
        ImportReport report = world.importing(Importer.Mode.PUBLISH, files);

        assertThat(report.warnings())
                .isEqualTo(dryRun.warnings())
                .extracting(ImportReport.Note::reason, ImportReport.Note::count)
                .containsExactlyInAnyOrder(
                        tuple("Values that their field's type can't hold; they were kept", 2),
                        tuple("Values that fail a Length rule; they were kept", 1),
                        tuple("Values with broken links; they were kept", 1));
        assertThat(report.warnings())
                .flatExtracting(ImportReport.Note::examples)
                .contains(
                        "/content/A (en), Title: Title must have a number of characters that is at most 3, and has 8.");
        assertThat(world.draft().require("/content/A").text("Count")).isEqualTo("many");
        assertThat(world.visitor().find("/content/A")).isEmpty();
        assertThat(world.visitor().find("/content/B")).isPresent();
    }

    @Test
    void scriptInRichTextIsKeptAndReportedUntilTheValueIsChanged() {
        String body = "<P onclick='run()'>A</P><!-- B --><form>C</form>";
        ItemId template = world.template("Box", "Body:Rich Text", "Code:Multi-Line Text");

        ImportReport report = world.importing(
                Importer.Mode.PUBLISH,
                Yaml.item("/content/A")
                        .template(template)
                        .value("en", 1, field("Body"), "Body", body)
                        .value("en", 1, field("Code"), "Code", body));
        ItemId item = world.id("/content/A");

        assertThat(report.warnings())
                .extracting(ImportReport.Note::reason, ImportReport.Note::count)
                .containsExactly(tuple("Rich text with script, which visitors don't get; it was kept", 1));
        assertThat(Fixtures.findings(world, item))
                .extracting(Finding::rule, Finding::level, Finding::message)
                .containsExactly(tuple("Script", Level.HINT, "Body has script, which visitors don't get."));
        assertThat(world.visitor().require("/content/A").text("Body")).isEqualTo(body);

        world.set(item, "Body", body + "D<!-- E -->");

        assertThat(world.draft().require(item).text("Body")).isEqualTo("<P>A</P><!-- B --><form>C</form>D");
        assertThat(Fixtures.findings(world, item)).isEmpty();
    }

    private ItemId field(String name) {
        return world.draft().require("/templates/Box/Data/" + name).id();
    }
}
