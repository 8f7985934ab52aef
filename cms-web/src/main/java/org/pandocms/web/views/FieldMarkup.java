package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.sites.Links;

/**
 * How one field shows in one element.
 *
 * @param html the element's body, or null to leave it as it is
 */
public record FieldMarkup(
        Map<String, String> attributes, @Nullable String html) {
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");
    static final Set<String> PLAYERS = Set.of("video", "audio", "source", "track");

    /** Pando's own step of the pipeline. Empty if the field has nothing to show. */
    public static Optional<FieldMarkup> of(FieldValue field, String elementName, PageContext page) {
        return of(field, elementName, "", page);
    }

    /** The same with the size that a view wants a picture in. */
    static Optional<FieldMarkup> of(FieldValue field, String elementName, String size, PageContext page) {
        String value = field.value();
        if (value.isBlank()) {
            return Optional.empty();
        }
        Links links = page.links();
        return switch (field.kind()) {
            case RICH_TEXT -> Optional.of(body(richText(value, page)));
            case MULTI_LINE -> Optional.of(body(lines(Markup.escape(value))));
            case IMAGE -> picture(ElementValue.parse(value), elementName, size, page);
            case LINK, FILE ->
                PLAYERS.contains(elementName)
                        ? links.to(ElementValue.parse(value)).map(url -> new FieldMarkup(Map.of("src", url), null))
                        : link(ElementValue.parse(value), elementName, links);
            case DATE -> RawDates.parseReal(value).map(date -> date(date, field, elementName, page.locale()));
            case REFERENCE, LIST -> items(links.targetsOf(field).toList(), elementName, links);
            case CHECKBOX ->
                Optional.of(new FieldMarkup(Map.of(), null))
                        .filter(markup -> value.strip().equals("1"));
            case NUMBER, OTHER -> Optional.of(typed(TypedValues.of(field, page), value, elementName, page.locale()));
            default -> Optional.of(body(Markup.escape(value)));
        };
    }

    private static FieldMarkup body(String html) {
        return new FieldMarkup(Map.of(), html);
    }

    private static String lines(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? text
                : LINE_END.matcher(text).replaceAll("<br>");
    }

    private static Optional<FieldMarkup> picture(
            ElementValue value, String elementName, String size, PageContext page) {
        return page.links()
                .targetOf(value)
                .flatMap(Media::of)
                .map(media -> inElement("img", elementName, new PictureMarkup(media, page).of(value, size), null));
    }

    private static String richText(String html, PageContext page) {
        Links links = page.links();
        return RichText.forPage(
                html,
                links::to,
                page.editing(),
                (link, width, height) -> Media.find(links.reader(), link.target())
                        .map(media -> new PictureMarkup(media, page).inText(width, height))
                        .orElse(Map.of()));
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
                            .orElseGet(() -> href.replaceFirst("^(https?://|mailto:|tel:)", ""))
                    : value.get("text");
            return inElement("a", elementName, attributes, Markup.escape(text));
        });
    }

    private static FieldMarkup date(Instant date, FieldValue field, String elementName, Locale locale) {
        ZonedDateTime time = date.atZone(ZoneOffset.UTC);
        boolean withTime = field.definition().typeName().equalsIgnoreCase("datetime")
                && !time.toLocalTime().equals(LocalTime.MIDNIGHT);
        DateTimeFormatter format = withTime
                ? DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT)
                : DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
        return new FieldMarkup(
                elementName.equals("time")
                        ? Map.of(
                                "datetime",
                                withTime ? date.toString() : time.toLocalDate().toString())
                        : Map.of(),
                Markup.escape(format.withLocale(locale).format(time) + (withTime ? " UTC" : "")));
    }

    /** A list element gets an entry for each item, with a link if it has an address. A link leads to the first. */
    private static Optional<FieldMarkup> items(List<Item> items, String elementName, Links links) {
        return items.stream().findFirst().map(first -> switch (elementName) {
            case "ul", "ol" ->
                body(items.stream()
                        .map(item -> {
                            String name = Markup.escape(item.displayName());
                            return "<li>"
                                    + links.to(item)
                                            .map(url -> new FieldMarkup(Map.of("href", url), name).asElement("a"))
                                            .orElse(name)
                                    + "</li>";
                        })
                        .collect(Collectors.joining()));
            case "a" ->
                new FieldMarkup(
                        links.to(first).map(url -> Map.of("href", url)).orElse(Map.of()),
                        Markup.escape(first.displayName()));
            default -> body(Markup.escape(items.stream().map(Item::displayName).collect(Collectors.joining(", "))));
        });
    }

    /** An integer stays as it is, since it is as often a year as an amount. */
    private static FieldMarkup typed(@Nullable Object value, String raw, String elementName, Locale locale) {
        if (value instanceof BigDecimal number) {
            NumberFormat format = NumberFormat.getNumberInstance(locale);
            format.setMinimumFractionDigits(Math.max(0, number.scale()));
            return body(Markup.escape(format.format(number)));
        } else if (value instanceof Map<?, ?> pairs) {
            boolean list = elementName.equals("dl");
            return body(pairs.entrySet().stream()
                    .map(pair -> {
                        String name = Markup.escape(String.valueOf(pair.getKey()));
                        String text = Markup.escape(String.valueOf(pair.getValue()));
                        return list ? "<dt>" + name + "</dt><dd>" + text + "</dd>" : name + ": " + text;
                    })
                    .collect(Collectors.joining(list ? "" : ", ")));
        }
        return body(Markup.escape(raw));
    }

    /** A view may name a picture or a link on any element. Unless it is the fitting one, that goes inside it. */
    private static FieldMarkup inElement(
            String fitting, String elementName, Map<String, String> attributes, @Nullable String html) {
        var markup = new FieldMarkup(attributes, html);
        return elementName.equals(fitting) ? markup : body(markup.asElement(fitting));
    }

    public String asElement(String name) {
        var element = new StringBuilder("<").append(name);
        attributes.forEach((attribute, value) -> element.append(Markup.attribute(attribute, value)));
        return element + (name.equals("img") ? ">" : ">" + requireNonNullElse(html, "") + "</" + name + ">");
    }
}
