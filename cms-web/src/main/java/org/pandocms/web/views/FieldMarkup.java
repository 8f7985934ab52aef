package org.pandocms.web.views;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.Language;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.sites.Links;
import org.unbescape.html.HtmlEscape;

/**
 * How one field shows in one element.
 *
 * @param html the element's body, or null to leave it as it is
 */
public record FieldMarkup(
        Map<String, String> attributes, @Nullable String html) {
    /** Empty if the field has nothing to show. */
    public static Optional<FieldMarkup> of(FieldValue field, String elementName, PageContext page) {
        String value = field.value();
        if (value.isBlank()) {
            return Optional.empty();
        }
        Links links = page.links();
        return switch (field.kind()) {
            case RICH_TEXT ->
                Optional.of(new FieldMarkup(Map.of(), RichText.forPage(value, links::to, page.editing())));
            case MULTI_LINE ->
                Optional.of(new FieldMarkup(Map.of(), escape(value).replaceAll("\\r\\n?|\\n", "<br>")));
            case IMAGE -> picture(ElementValue.parse(value), elementName, links);
            case LINK, FILE -> link(ElementValue.parse(value), elementName, links);
            case DATE ->
                RawDates.parseReal(value)
                        .map(date -> date(date, elementName, page.page().language()));
            case REFERENCE, LIST ->
                Optional.of(links.targetsOf(field).map(Item::displayName).collect(Collectors.joining(", ")))
                        .filter(names -> !names.isEmpty())
                        .map(names -> new FieldMarkup(Map.of(), escape(names)));
            default -> Optional.of(new FieldMarkup(Map.of(), escape(value)));
        };
    }

    private static Optional<FieldMarkup> picture(ElementValue value, String elementName, Links links) {
        return links.targetOf(value).flatMap(Media::of).map(media -> {
            var attributes = new LinkedHashMap<String, String>();
            attributes.put("src", links.to(media));
            attributes.put("alt", value.get("alt").isEmpty() ? media.alt() : value.get("alt"));
            // Both come from one source, or the picture would be stretched.
            boolean sized =
                    !value.get("width").isEmpty() || !value.get("height").isEmpty();
            for (String side : List.of("width", "height")) {
                String pixels = sized ? value.get(side) : media.item().text(side);
                if (pixels.matches("[1-9][0-9]{0,4}")) {
                    attributes.put(side, pixels);
                }
            }
            return inElement("img", elementName, attributes, null);
        });
    }

    private static Optional<FieldMarkup> link(ElementValue value, String elementName, Links links) {
        return links.to(value).map(href -> {
            var attributes = new LinkedHashMap<>(Map.of("href", href));
            if (!value.get("title").isEmpty()) {
                attributes.put("title", value.get("title"));
            }
            if (value.get("target").equalsIgnoreCase("_blank")
                    || value.get("target").equalsIgnoreCase("New Browser")) {
                attributes.put("target", "_blank");
            }
            String text = value.get("text").isEmpty()
                    ? links.targetOf(value)
                            .map(Item::displayName)
                            .orElse(href.replaceFirst("^(https?://|mailto:|tel:)", ""))
                    : value.get("text");
            return inElement("a", elementName, attributes, escape(text));
        });
    }

    private static FieldMarkup date(Instant date, String elementName, Language language) {
        LocalDate day = LocalDate.ofInstant(date, ZoneOffset.UTC);
        String text = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(language.locale())
                .format(day);
        return new FieldMarkup(
                elementName.equals("time") ? Map.of("datetime", day.toString()) : Map.of(), escape(text));
    }

    /** A view may name a picture or a link on any element. Unless it is the fitting one, that goes inside it. */
    private static FieldMarkup inElement(
            String fitting, String elementName, Map<String, String> attributes, @Nullable String html) {
        if (elementName.equals(fitting)) {
            return new FieldMarkup(attributes, html);
        }
        String opening = attributes.entrySet().stream()
                .map(attribute -> " " + attribute.getKey() + "=\"" + escape(attribute.getValue()) + "\"")
                .collect(Collectors.joining("", "<" + fitting, ">"));
        return new FieldMarkup(Map.of(), html == null ? opening : opening + html + "</" + fitting + ">");
    }

    private static String escape(String text) {
        return HtmlEscape.escapeHtml5Xml(text);
    }
}
