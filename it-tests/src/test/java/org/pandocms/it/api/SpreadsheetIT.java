package org.pandocms.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.pandocms.core.bulk.Plan;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;

class SpreadsheetIT extends Journey {
    private static final String TEASERS = "?template=/templates/Starter/Teaser";

    private final String path = "/content/Sheet " + UUID.randomUUID().toString().substring(0, 8);
    private final String folder = admin().post(
                    "/items",
                    Map.of(
                            "parent",
                            "/content",
                            "name",
                            path.substring("/content/".length()),
                            "template",
                            SystemIds.FOLDER_TEMPLATE.toString()))
            .ok()
            .json()
            .path("id")
            .asString();

    private Api.Answer load(Api caller, String query, String csv) {
        return caller.withHeader("Content-Type", "text/csv").post("/items/" + folder + "/spreadsheet" + query, csv);
    }

    @Test
    void rowsMakeItemsAndThenChangeThem() {
        var made = load(admin(), TEASERS, "\uFEFFName;Heading;Colour\r\nOak;Café table;red\r\n\r\nAsh;Stool;\r\n")
                .ok()
                .json();
        var changed =
                load(admin(), "", "Name,Heading\nOak,Table\nAsh,Stool\n").ok().json();

        assertThat(made.path("created").asInt()).isEqualTo(2);
        assertThat(made.at("/notes/0").asString()).contains("Colour");
        assertThat(changed.path("created").asInt()).isZero();
        assertThat(changed.path("changed").asInt()).isEqualTo(1);
        assertThat(admin().item(path + "/Oak").at("/fields/Heading/value").asString())
                .isEqualTo("Table");
    }

    @Test
    void whatIsRefusedLoadsNothing() {
        String rows = "Name,Heading\nOak,Table\n";

        assertThat(load(admin(), TEASERS, rows + "Oak,Again\n").text()).contains("Row 2 and row 3");
        assertThat(load(admin(), "", rows).text()).contains("choose their content type");
        assertThat(load(admin(), TEASERS + "&dates=soon", rows).text()).contains("day-first");
        assertThat(load(admin(), TEASERS, rows + " ".repeat(Plan.MAX_FILE_BYTES))
                        .status())
                .isEqualTo(413);
        assertThat(load(visitor(), TEASERS, rows).status()).isEqualTo(401);
        assertThat(admin().get("/items/" + folder + "/children").json().path("items"))
                .isEmpty();
    }
}
