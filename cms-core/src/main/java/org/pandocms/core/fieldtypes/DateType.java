package org.pandocms.core.fieldtypes;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.RawDates;

/** A date is stored like a date with a time. Authors may also give either as in ISO 8601. */
final class DateType implements FieldType<Instant> {
    @Override
    public List<String> names() {
        return FieldKind.DATE.typeNames();
    }

    @Override
    public Instant read(String raw) {
        return RawDates.parse(raw).orElseThrow(DateType::noDate);
    }

    @Override
    public String write(Instant value) {
        return RawDates.format(value);
    }

    @Override
    public String accept(String given) {
        if (RawDates.parse(given).isPresent()) {
            return given;
        }
        try {
            String text = given.strip();
            String raw = write(OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00Z")
                    .toInstant());
            read(raw);
            return raw;
        } catch (DateTimeException e) {
            throw noDate();
        }
    }

    private static IllegalArgumentException noDate() {
        return new IllegalArgumentException(
                "is not a date such as 20250924T175742Z, 2025-09-24 or 2025-09-24T17:57:42Z");
    }
}
