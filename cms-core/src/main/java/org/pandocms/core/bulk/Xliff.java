package org.pandocms.core.bulk;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.templates.Scope;

/** Hands texts to a translator as XLIFF 1.2, and takes them back in 1.2 or 2. Rich text travels as escaped HTML. */
public final class Xliff {

    private static final Pattern UNIT = Pattern.compile("([0-9a-f-]{36})[/_]([0-9a-f-]{36})");
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private Xliff() {}

    /** The items are in the source language. A text that has a translation of its own brings that along. */
    public static String of(List<Item> items, Language source, Language target) {
        Plan.requireFew(items.size());
        var xml = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xliff version=\"1.2\" xmlns=\"urn:oasis:names:tc:xliff:document:1.2\">\n");
        int files = 0;
        for (Item item : items) {
            String units = item.fields().stream()
                    .filter(field -> isTranslated(field) && !field.value().isBlank())
                    .map(field -> unit(item, field, item.in(target)))
                    .collect(Collectors.joining());
            if (!units.isEmpty()) {
                files++;
                xml.append("  <file")
                        .append(Markup.attribute("original", item.path().toString()))
                        .append(Markup.attribute("source-language", source.code()))
                        .append(Markup.attribute("target-language", target.code()))
                        .append(" datatype=\"plaintext\">\n    <body>\n")
                        .append(units)
                        .append("    </body>\n  </file>\n");
            }
        }
        if (files == 0) {
            throw BulkRefusal.invalid("There is no text in " + source.englishName() + " to translate here.");
        }
        return xml + "</xliff>\n";
    }

    private static boolean isTranslated(FieldValue field) {
        return field.kind().isText()
                && field.definition().scope() != Scope.SHARED
                && (!field.definition().isStandard() || field.id().equals(SystemFields.DISPLAY_NAME));
    }

    private static String unit(Item item, FieldValue field, Item translated) {
        return "      <trans-unit" + Markup.attribute("id", item.id() + "_" + field.id())
                + Markup.attribute("resname", field.name())
                + (field.kind() == FieldKind.RICH_TEXT ? " datatype=\"html\"" : "") + " xml:space=\"preserve\">\n"
                + "        <source>" + text(field.value()) + "</source>\n"
                + translated
                        .field(field.id())
                        .filter(own ->
                                own.origin() == Origin.OWN && !own.value().isEmpty())
                        .map(own -> "        <target state=\"needs-review-translation\">" + text(own.value())
                                + "</target>\n")
                        .orElse("")
                + "      </trans-unit>\n";
    }

    private static String text(String value) {
        return Markup.escape(NOT_IN_XML.matcher(value).replaceAll(""));
    }

    /** The file says which language it is for. Units without a translation are passed over. */
    public static Plan plan(ContentReader reader, byte[] file) {
        Document xml = parse(file);
        var plan = new Plan(reader);
        var cells = new LinkedHashMap<String, List<Plan.Cell>>();
        var items = new HashMap<String, Item>();
        int gone = 0;
        int outdated = 0;
        for (Element unit : xml.select("trans-unit, unit")) {
            String translation = textOf(unit, "target");
            if (translation.isBlank()) {
                continue;
            }
            Matcher ids = UNIT.matcher(unit.attr("id"));
            Item item = ids.matches()
                    ? reader.in(language(reader, unit, "target-language", "trgLang"))
                            .find(ids.group(1))
                            .orElse(null)
                    : null;
            FieldValue field = item == null
                    ? null
                    : item.field(ids.group(2)).filter(Xliff::isTranslated).orElse(null);
            if (item == null || field == null) {
                gone++;
            } else if (!CellTexts.same(field.value(), translation)) {
                String key = item.id() + " " + item.language();
                items.put(key, item);
                cells.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(new Plan.Cell(field.definition(), field.value(), translation));
                outdated += CellTexts.same(
                                item.in(language(reader, unit, "source-language", "srcLang"))
                                        .text(field.id()),
                                textOf(unit, "source"))
                        ? 0
                        : 1;
            }
        }
        Plan.requireFew(cells.size());
        cells.forEach((key, changed) ->
                plan.change(requireNonNull(items.get(key)).path().toString(), requireNonNull(items.get(key)), changed));
        if (gone > 0) {
            plan.note(gone + (gone == 1 ? " text is" : " texts are") + " left out, whose item or field is not here.");
        }
        if (outdated > 0) {
            plan.note("The source of " + outdated + (outdated == 1 ? " text" : " texts")
                    + " has changed since the file was made.");
        }
        return plan;
    }

    /** jsoup finds the encoding and resolves no entity from outside. It forgives a file that is cut short, so that is looked at. */
    private static Document parse(byte[] file) {
        try {
            Document xml = Jsoup.parse(
                    new ByteArrayInputStream(file), null, "", Parser.xmlParser().setTrackPosition(true));
            Element root = xml.firstElementChild();
            if (root == null || !root.nameIs("xliff")) {
                throw BulkRefusal.invalid("This is not an XLIFF file.");
            } else if (root.endSourceRange().isImplicit()
                    || !root.endSourceRange().isTracked()) {
                throw BulkRefusal.invalid("The XLIFF file is cut short.");
            }
            return xml;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Version 2 may split a text into segments. Suggestions, which tools add further down, are no part of it. */
    private static String textOf(Element unit, String side) {
        return unit.children().stream()
                .flatMap(child -> child.nameIs("segment") || child.nameIs("ignorable")
                        ? child.children().stream()
                        : Stream.of(child))
                .filter(child -> child.nameIs(side))
                .map(Element::wholeText)
                .collect(Collectors.joining())
                .replace("\r\n", "\n");
    }

    /** Tools often add a country, as in {@code da-DK}, which the installation's language may lack. */
    private static Language language(ContentReader reader, Element unit, String inFile, String inRoot) {
        String code = unit.parents().stream()
                .map(above -> above.attr(inFile) + above.attr(inRoot))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("")
                .replace('_', '-');
        return Stream.of(code, code.replaceFirst("-.*", ""))
                .flatMap(each -> Language.parse(each).stream())
                .filter(reader.languages()::contains)
                .findFirst()
                .orElseThrow(() -> BulkRefusal.invalid(
                        code.isEmpty()
                                ? "The XLIFF file does not say its " + inFile + "."
                                : "The file's language " + Refusal.quote(code)
                                        + " is not one of this installation's."));
    }
}
