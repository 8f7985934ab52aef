package org.pandocms.core.validation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Template;

/**
 * A rule as it applies to one field of one template.
 *
 * @param kind null if the rule is wrong, and then its check says why
 */
record Rule(RuleItem source, @Nullable Kind kind, Level level, Check check) {
    private static final String WRONG = "Rule";

    static Rule of(RuleItem source, Template template, FieldDefinition field) {
        try {
            return new Rule(source, source.kind(), source.level(), Checks.of(source, template, field));
        } catch (WrongRuleException wrong) {
            String reason = String.valueOf(wrong.getMessage());
            return new Rule(source, null, Level.HINT, (item, value, run) -> Optional.of(reason));
        }
    }

    Optional<Finding> judge(Item item, FieldValue field, Run run) {
        try {
            return check.fault(item, field, run).map(fault -> finding(item, field, fault));
        } catch (WrongRuleException wrong) {
            return Optional.of(aboutItself(field, String.valueOf(wrong.getMessage())));
        }
    }

    private Finding finding(Item item, FieldValue field, String fault) {
        if (kind == null) {
            return aboutItself(field, fault);
        }
        String message = source.message(item.language())
                .orElseGet(() -> field.definition().title() + " " + fault + ".");
        return new Finding(field.id(), field.name(), kind.word(), level, message);
    }

    /** Only a hint, since the author of the content can't mend it. */
    private Finding aboutItself(FieldValue field, String reason) {
        return new Finding(
                field.id(), field.name(), WRONG, Level.HINT, "The rule " + source.path() + " " + reason + ".");
    }
}
