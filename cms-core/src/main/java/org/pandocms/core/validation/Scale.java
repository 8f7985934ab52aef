package org.pandocms.core.validation;

import java.math.BigDecimal;
import java.util.Optional;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.templates.FieldDefinition;

/** Puts the values that have an order on a line of numbers. */
enum Scale {
    NUMBER("below", "above"),
    DATE("before", "after");

    final String lower;
    final String higher;

    Scale(String lower, String higher) {
        this.lower = lower;
        this.higher = higher;
    }

    static Scale of(FieldDefinition field) {
        return switch (field.kind()) {
            case NUMBER -> NUMBER;
            case DATE -> DATE;
            default -> throw new WrongRuleException("is for numbers and dates, and " + field.name() + " is neither");
        };
    }

    /** Empty if the text is no such value. A date may also be written as in ISO 8601. */
    Optional<BigDecimal> read(String text) {
        try {
            return Optional.of(
                    this == NUMBER
                            ? FieldTypes.NUMBER.read(text)
                            : BigDecimal.valueOf(FieldTypes.DATE
                                    .read(FieldTypes.DATE.accept(text))
                                    .getEpochSecond()));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }
}
