package org.pandocms.cli.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class SummaryTest {
    @Test
    void tellsWhatWasTakenSkippedAndPublished() {
        assertThat(summary("""
                {"taken": 1204, "created": 1200, "updated": 3, "unchanged": 1, "madeUp": 7, "media": 12,
                 "languages": ["da", "ja-JP"],
                 "skipped": [{"reason": "Roles are not items", "count": 5, "examples": ["a", "b", "c", "d"]}],
                 "warnings": [],
                 "sites": [{"name": "shop", "url": "http://shop.localhost:8080/", "live": true},
                           {"name": "company", "url": "http://company.localhost:8080/", "live": true}],
                 "release": {"release": 4, "published": 1202, "removed": 0, "skipped": [
                   {"id": "1", "path": "/content/A", "reason": "Not approved"},
                   {"id": "2", "path": "/content/B", "reason": "Not approved"}]}}
                """)).isEqualTo("""
                Imported 1,204 items: 1,200 new, 3 updated, 1 unchanged.
                  Media files: 12
                  Missing parents made up: 7
                  Languages added: da, ja-JP

                Skipped: 5
                  Roles are not items (5)
                    a
                    b
                    c
                    and 2 more

                Published 1,202 items in release 4.

                Held back from publishing: 2
                  Not approved (2)
                    /content/A
                    /content/B

                Sites
                  shop     http://shop.localhost:8080/
                  company  http://company.localhost:8080/
                """);
    }

    @Test
    void saysHowToPublishASiteThatIsNotLive() {
        assertThat(summary("""
                {"taken": 1, "release": null, "sites": [{"name": "shop", "url": "http://shop", "live": false}]}
                """)).contains("Imported 1 item:", "http://shop  (not live yet)", "again with --publish");
    }

    @Test
    void aDryRunClaimsNothing() {
        assertThat(summary("{\"dryRun\": true, \"taken\": 2}"))
                .contains("Would import 2 items", "nothing was changed")
                .doesNotContain("Imported", "--publish");
    }

    @Test
    void showsTheTenCommonestReasonsAndCountsTheRest() {
        var warnings = IntStream.rangeClosed(1, 12)
                .mapToObj(n -> "{\"reason\": \"Reason " + n + "\", \"count\": " + n + "}")
                .collect(joining(","));

        assertThat(summary("{\"warnings\": [" + warnings + "]}"))
                .contains("Warnings: 78", "Reason 12 (12)", "Reason 3 (3)", "and 3 more, for other reasons")
                .doesNotContain("Reason 2 ");
    }

    @Test
    void namesFromFilesCannotCommandTheTerminal() {
        assertThat(summary("""
                {"skipped": [{"reason": "Odd", "count": 1, "examples": ["a\\u001b[2Jb\\nc\\u009bd\\u202ee"]}]}
                """)).contains("    a?[2Jb?c?d?e\n");
    }

    private static String summary(String json) {
        return String.join("\n", Summary.of(JsonMapper.shared().readTree(json))) + "\n";
    }
}
