package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ViewSearchIT extends ProbeJourney {

    @Test
    void aViewSearchesByPlaceTemplateLanguageWordsAndRanges() {
        create(folder + "/a", TEMPLATE, "Title", "Apple", "Price", "1.5", "When", "20200101T000000Z");
        String pear = create(folder + "/b", TEMPLATE, "Title", "Pear", "Price", "2", "When", "29990101T000000Z");
        create(folder + "/c", TEMPLATE, "Title", "Plum", "Price", "30");
        admin().patch("/items/" + pear + "?language=da", Map.of("fields", Map.of("Title", "Pærer")))
                .ok();
        show(use("Finding", ""));

        await().untilAsserted(() -> {
            Document page = live("/").ok().html();
            assertThat(Stream.of("pages", "priced", "past", "second", "danish")
                            .map(id -> page.select("#" + id + " b").text()))
                    .containsExactly("Home", "Plum Pear", "Apple", "Pear", "Pærer");
        });
        assertThat(live("/?q=pears").html().select("#priced b").text()).isEqualTo("Pear");
    }
}
