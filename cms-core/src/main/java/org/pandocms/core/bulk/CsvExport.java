package org.pandocms.core.bulk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;

/** Writes items as a table that {@link CsvImport} reads back. */
public final class CsvExport {

    private CsvExport() {}

    /** It starts with a byte order mark, without which Excel takes it for another encoding. */
    public static String of(List<Item> items) {
        List<FieldDefinition> fields = BulkEdit.fieldsOf(items);
        var text = new StringBuilder("\uFEFF");
        try (var table = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get())) {
            print(
                    table,
                    Stream.concat(
                            Stream.of(CsvImport.ID, CsvImport.PATH),
                            fields.stream().map(FieldDefinition::name)));
            for (Item item : items) {
                print(
                        table,
                        Stream.concat(
                                Stream.of(item.id().braced(), item.path().toString()),
                                fields.stream()
                                        .map(field -> item.field(field.name())
                                                .map(value -> CellTexts.of(item, value))
                                                .orElse(""))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void print(CSVPrinter table, Stream<String> cells) throws IOException {
        table.printRecord(cells.map(CellTexts::guarded));
    }
}
