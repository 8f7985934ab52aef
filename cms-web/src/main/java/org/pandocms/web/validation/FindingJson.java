package org.pandocms.web.validation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.pandocms.core.validation.Finding;

/** One thing that is wrong with one field, as the API gives it. */
public record FindingJson(
        @Schema(description = "The field's name.") String field,
        String fieldId,

        @Schema(
                description =
                        "The rule's kind; `Type` for a value that its type can't hold; or `Rule` for a faulty rule.",
                example = "Required")
        String rule,

        @Schema(
                description = "A blocking finding holds the item back from a publish.",
                allowableValues = {"hint", "blocking"})
        String level,

        String message) {
    static FindingJson of(Finding finding) {
        return new FindingJson(
                finding.fieldName(),
                finding.field().toString(),
                finding.rule(),
                finding.level().name().toLowerCase(Locale.ROOT),
                finding.message());
    }
}
