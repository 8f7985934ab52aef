package org.pandocms.core.tokens;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/** A token that authors have defined as an item. It reads with the rights of whoever creates the item. */
record CustomToken(StoredItem definition) {
    private static final Pattern OFFSET =
            Pattern.compile("(?i)\\G[\\s,]*([+-]?)\\s*([0-9]{1,6})\\s*(minute|hour|day|week|month|year)s?\\s*");

    /** Without the sign. */
    String name() {
        return definition.name().replaceFirst("^\\$", "");
    }

    Replacement on(Item item, Instant now) {
        User user = item.reader().user();
        String kind = definition.ownText(SystemFields.TOKEN_KIND);
        return switch (kind.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
            case "username" -> Replacement.of(user.localName());
            case "useremail" -> Replacement.of(user.email());
            case "userdomain" -> Replacement.of(user.domain());
            case "language" -> Replacement.of(item.language().locale().getLanguage());
            case "culture" -> Replacement.of(item.language().code());
            case "site" ->
                Replacement.of(
                        Sites.of(item.reader()).owning(item).map(Site::name).orElse(""));
            case "date" -> Replacement.of(date(item, now));
            case "ancestorfield" -> ancestorsField(item);
            case "query" -> queried(item);
            default ->
                throw broken(
                        item,
                        "its Kind " + Refusal.quote(kind)
                                + " is none of User name, User e-mail, User domain, Language, Culture, Site, Date, Ancestor field and Query.");
        };
    }

    private String date(Item item, Instant now) {
        String offset = definition.ownText(SystemFields.TOKEN_OFFSET);
        String format = definition.ownText(SystemFields.TOKEN_FORMAT);
        try {
            ZonedDateTime date = now.atZone(ZoneOffset.UTC);
            int read = 0;
            for (Matcher term = OFFSET.matcher(offset); term.find(); read = term.end()) {
                date = date.plus(
                        Long.parseLong(term.group(1) + term.group(2)),
                        ChronoUnit.valueOf(term.group(3).toUpperCase(Locale.ROOT) + "S"));
            }
            if (read < offset.length()) {
                throw broken(item, "its Offset " + Refusal.quote(offset) + " is not like '+1 month -2 days'.");
            }
            return format.isEmpty()
                    ? RawDates.format(date.toInstant())
                    : DateTimeFormatter.ofPattern(format, item.language().locale())
                            .format(date);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw broken(item, "its Format or Offset gives no date (" + e.getMessage() + ").");
        }
    }

    private Replacement ancestorsField(Item item) {
        String field = definition.ownText(SystemFields.TOKEN_FIELD);
        if (field.isEmpty()) {
            throw broken(item, "it names no Field.");
        }
        return item.ancestry().stream()
                .skip(1)
                .flatMap(id -> item.reader().item(id).stream())
                .flatMap(ancestor -> ancestor.field(field).stream())
                .filter(value -> !value.value().isEmpty())
                .findFirst()
                .map(Replacement::of)
                .orElse(Replacement.of(""));
    }

    /** A field of the first item that is found; or, if no field is named, the ids of all. */
    private Replacement queried(Item item) {
        String field = definition.ownText(SystemFields.TOKEN_FIELD);
        try {
            Query query = Query.parse(definition.ownText(SystemFields.TOKEN_QUERY));
            if (field.isEmpty()) {
                return Replacement.of(
                        ItemId.join(query.select(item).stream().map(Item::id).toList()));
            }
            return query.first(item)
                    .flatMap(found -> field.equalsIgnoreCase("@@name")
                            ? Optional.of(Replacement.of(found.name()))
                            : found.field(field).map(Replacement::of))
                    .orElse(Replacement.of(""));
        } catch (RefusedException refused) {
            throw broken(item, refused.refusal().message());
        }
    }

    private RefusedException broken(Item item, String reason) {
        return new TokenRefusal.BrokenToken(item.reader().definitions().tree().path(definition), reason).exception();
    }
}
