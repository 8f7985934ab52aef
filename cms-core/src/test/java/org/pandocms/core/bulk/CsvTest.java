package org.pandocms.core.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.World;

class CsvTest {

    private static final String CLEAN = """
            Name,Title,Price,Since,In Stock,Photo,Wood
            Stool,"Café stool, low",1234.5,2026-03-14,yes,/media library/plain,/content/Woods/Oak
            Bench,Bench,0.25,2026-12-01,no,,
            """;

    @RegisterExtension
    final World world = new World();

    @BeforeEach
    void model() {
        world.template(
                "Product",
                "Title",
                "Price:Number",
                "Count:Integer",
                "Since:Datetime",
                "In Stock:Checkbox",
                "Photo:Image",
                "Wood:Droplink",
                "Text:Rich Text",
                "Shop:General Link");
        world.folder("/content/Shop");
        world.folder("/content/Woods");
        world.folder("/content/Woods/Oak");
        world.set(world.id("/templates/Product/Data/Wood"), "Source", "/content/Woods");
        new Library(world).upload("plain.png");
    }

    private Plan plan(byte[] file, Spelling spelling) {
        return CsvImport.plan(world.item("/content/Shop"), world.item("/templates/Product"), file, spelling);
    }

    private Plan plan(String text) {
        return plan(text.getBytes(UTF_8), Spelling.UNKNOWN);
    }

    private static List<String> said(Plan plan) {
        return plan.rows().stream()
                .map(row -> row.name()
                        + row.cells().stream()
                                .map(cell -> cell.field().name() + "=" + cell.after())
                                .sorted()
                                .toList())
                .toList();
    }

    private String fault(String text) {
        return refusalOf(() -> plan(text)).message();
    }

    @Test
    void aTableAsSpreadsheetsSaveItReadsLikeACleanOne() {
        List<String> expected = said(plan(CLEAN));
        String danish = """
                Spring catalogue;;;;;;
                ;;;;;;
                name;TITLE;Price ;Since;In_stock;Photo;Wood
                Stool;Café stool, low;1.234,5 €;14-03-2026;SAND;PLAIN.PNG;oak

                ;;;;;;
                Bench;Bench;0,25;01-12-2026;FALSK;;
                """.replace("\n", "\r\n");
        String american =
                "Name\tTitle\tPrice\tSince\tIn Stock\tPhoto\tWood\nStool\tCafé stool, low\t$1,234.5\t3/14/26 12:00 AM\tTRUE\tphotos\\plain.png\tOak\nBench\tBench\t.25\tDec 1, 2026\t0\n";

        assertThat(expected.get(0))
                .contains("Price=1234.5", "Since=20260314T000000Z", "In Stock=1", "mediaid", "Wood={");
        assertThat(Stream.of(
                        ("\uFEFF" + danish).getBytes(UTF_8),
                        danish.getBytes(Charset.forName("windows-1252")),
                        american.getBytes(StandardCharsets.UTF_16)))
                .allSatisfy(
                        file -> assertThat(said(plan(file, Spelling.UNKNOWN))).isEqualTo(expected));
    }

    @Test
    void whatIsAmbiguousIsNamedAndCanBeSettled() {
        String table = "Name;Price;Since;Count\nStool;1,250;01/02/2026;1.200\n";

        assertThat(fault(table))
                .contains(
                        "Row 2, Price: '1,250' could be 1250 or 1.250",
                        "Row 2, Since: '01/02/2026' could have the day or the month first")
                .doesNotContain("Count");
        assertThat(said(plan(table.getBytes(UTF_8), new Spelling(Spelling.Decimals.COMMA, Spelling.Dates.MONTH_FIRST))))
                .containsExactly("Stool[Count=1200, Price=1.250, Since=20260102T000000Z]");
    }

    @Test
    void anAccountantsSheetIsReadWithoutItsSum() {
        Plan plan = plan("Name;Price;Count\nStool;(19.99);25,000\nBench;５-;\nTotal;-24.99;25,000\n;;\n");

        assertThat(said(plan)).containsExactly("Stool[Count=25000, Price=-19.99]", "Bench[Price=-5]");
        assertThat(plan.notes()).containsExactly("Row 4 is left out, since it looks like the sum of the others.");
    }

    @Test
    void whatIsWrongIsNamedByItsRow() {
        assertThat(fault("Name,Price,Photo,Wood,In Stock\n\nStool,cheap,gone.jpg,Elm,maybe"))
                .contains(
                        "Row 3, Price: 'cheap' is not a number",
                        "'gone.jpg' is not in the media library",
                        "'Elm' is not among",
                        "neither yes nor no");
        assertThat(fault("Name,Price\nStool,1\nstool,2"))
                .startsWith("Row 2 and row 3 are both about 'stool'. If they are two things");
        assertThat(fault("Name,Price\nStool,1,5")).contains("Row 2 has more cells");
        assertThat(fault("Name,Since\nStool,31/02/2026")).contains("is not a date");
        assertThat(fault("Name,Shop\nStool,javascript:alert(1)")).contains("not an address");
        assertThat(fault("Name,Price,price\n")).contains("Two columns");
        assertThat(fault("a,b\n1,2")).contains("No row names the columns");
        assertThat(fault("PK\3\4...")).contains("Save the sheet as CSV");
        assertThat(fault("Name\n"
                        + IntStream.range(0, 10_001)
                                .mapToObj(each -> "P" + each)
                                .collect(Collectors.joining("\n"))))
                .contains("10,000");
        assertThat(plan("Title,Colour\nStool,red").notes())
                .containsExactly("The column 'Colour' is left out, since no field has that name.");
    }

    @Test
    void newItemsStandInTheOrderOfTheirRowsBehindThoseThatAreThere() {
        world.commit(plan("Name\nStool 9\nStool 10\nBench"));
        world.folder("/content/Shop/Archive");
        world.commit(plan("Name\nTable\nBench\nAltar"));

        assertThat(world.item("/content/Shop").children())
                .extracting(Item::name)
                .containsExactly("Stool 9", "Stool 10", "Bench", "Archive", "Table", "Altar");
    }

    @Test
    void aPriceThatIsSetForManyMayHaveADecimalComma() {
        world.commit(plan(CLEAN));
        Item shop = world.item("/content/Shop");

        assertThat(said(BulkEdit.set(shop.reader(), shop.children(), "Price", "0,25")))
                .containsExactly("Stool[Price=0.25]");
    }

    @Test
    void aSecondLoadChangesOnlyWhatDiffers() {
        world.commit(plan(CLEAN));
        ItemId stool = world.id("/content/Shop/Stool");
        world.set(
                stool, "Photo", world.item("/content/Shop/Stool").text("Photo").replace("/>", "alt=\"Low\" />"));

        assertThat(said(plan(CLEAN.replace("/media library/plain", "plain.png")
                        .replace("1234.5", "1234.50")
                        .replace("0.25", ""))))
                .containsExactly("Bench[Price=]");
    }

    @Test
    void noExportedCellIsAFormulaAndEveryTextComesBackAsItWas() throws IOException {
        var random = new Random(8);
        List<String> pieces = List.of("=", "+", "-", "@", "'", "\"", ",", ";", "\t", "1", "a", " ", "ø", "＝");
        for (int each = 0; each < 80; each++) {
            String title = random.ints(1 + random.nextInt(4), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            world.create(
                    "/content/Shop/P" + each,
                    "/templates/Product",
                    "Title",
                    title,
                    "Price",
                    "-1.250",
                    "Since",
                    "20260314T103000Z",
                    "Text",
                    "<p>a\nb</p>");
        }
        String exported = CsvExport.of(world.item("/content/Shop").children());

        try (CSVParser table = CSVParser.parse(exported.substring(1), CSVFormat.DEFAULT)) {
            assertThat(table.stream().flatMap(row -> row.stream()))
                    .noneMatch(cell -> cell.matches("(?s)\\s*[=+\\-@＝].*|\t.*") && !cell.matches("-[0-9.]+"));
        }
        assertThat(plan(exported).rows()).isEmpty();
        assertThat(said(plan("Name,Title\nNew,'=1+1"))).containsExactly("New[Title==1+1]");
    }

    @Test
    void aDateIsWrittenWithItsTimeOnlyIfItHasOne() {
        world.create("/content/Shop/Day", "/templates/Product", "Since", "20260314T000000Z");
        world.create("/content/Shop/Hour", "/templates/Product", "Since", "20260315T093000Z");

        assertThat(CsvExport.of(world.item("/content/Shop").children()))
                .contains("\"2026-03-14\"", "2026-03-15 09:30:00");
    }
}
