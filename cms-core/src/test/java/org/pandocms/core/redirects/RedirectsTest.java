package org.pandocms.core.redirects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.fields;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.World;

class RedirectsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "UTF-8! /café, /a~`/b c`,https://example.org/?x=1;2,302",
                "UTF-16! /café\t/a~/b c\thttps://example.org/?x=1;2\t302~",
                "windows-1252! Redirects 2024;;~~Old URL;New URL;Status~/café;/a;301~;;~/b c;\"https://example.org/?x=1;2\";302",
                "UTF-8! \uFEFFsep=,~Note,Target,Code,Source~x,/a,,/café~y,https://example.org/?x=1;2,Temporary,/b c"
            })
    void aTableIsReadHoweverItWasSaved(String charset, String text) {
        byte[] bytes = text.replace("~", "\r\n").replace('`', '"').getBytes(Charset.forName(charset));

        assertThat(RedirectsCsv.read(bytes))
                .map(RedirectLine::toString)
                .containsExactly("/café /a", "/b%20c https://example.org/?x=1;2 302");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "/b! lacks its new address",
                "/b,javascript:run()! starts neither",
                "/b,//example.org! starts neither",
                "/b,/c,404! not 301 or 302",
                "^/(b,/c! can't be read",
                "/b/*,/$2! doesn't have",
                "^((a{999}){999}){999},/c! too many"
            })
    void aFaultyRowIsNamed(String row, String reason) {
        assertThat(refusalOf(() -> RedirectsCsv.read(("from,to,status\n/a,/z\n" + row).getBytes(UTF_8)))
                        .message())
                .startsWith("Row 3 ")
                .contains(reason);
    }

    @Test
    void anImportReplacesTheLinesForTheSameAddressAndKeepsTheRest() {
        try (var world = new World()) {
            ItemId map = world.create(
                    "/content/Map",
                    SystemIds.REDIRECT_MAP_TEMPLATE.toString(),
                    "Redirects",
                    "# Ours\n/a /one\n/b /two");

            world.commit(new ImportRedirects(
                    "/content/Map", RedirectsCsv.read("/c,/three\nhttps://old.example.org/A/,/new".getBytes(UTF_8))));

            assertThat(world.item("/content/Map").text("Redirects"))
                    .isEqualTo("# Ours\nhttps://old.example.org/A/ /new\n/b /two\n/c /three");
            assertThat(world.refusal(new SaveFields(map, EN, 0, fields("Redirects", "/a /b\n/c"), null))
                            .message())
                    .contains("line 2");
        }
    }
}
