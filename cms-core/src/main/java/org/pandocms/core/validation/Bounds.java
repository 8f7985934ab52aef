package org.pandocms.core.validation;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Refusal;

/** A rule's minimum and maximum. Both are allowed values, and one may be missing. */
record Bounds(@Nullable BigDecimal minimum, @Nullable BigDecimal maximum, String inWords) {
    static Bounds of(RuleItem rule, Scale scale) {
        String from = rule.text(RuleIds.MINIMUM);
        String to = rule.text(RuleIds.MAXIMUM);
        BigDecimal minimum = read(from, scale);
        BigDecimal maximum = read(to, scale);
        if (minimum == null && maximum == null) {
            throw new WrongRuleException("has neither a minimum nor a maximum");
        } else if (minimum == null) {
            return new Bounds(null, maximum, scale == Scale.DATE ? to + " or earlier" : "at most " + to);
        } else if (maximum == null) {
            return new Bounds(minimum, null, scale == Scale.DATE ? from + " or later" : "at least " + from);
        } else if (minimum.compareTo(maximum) > 0) {
            throw new WrongRuleException("has a minimum above its maximum");
        }
        return new Bounds(minimum, maximum, "from " + from + " to " + to);
    }

    private static @Nullable BigDecimal read(String text, Scale scale) {
        return text.isEmpty()
                ? null
                : scale.read(text)
                        .orElseThrow(() -> new WrongRuleException("has the limit " + Refusal.quote(text)
                                + ", which is no " + scale.name().toLowerCase(Locale.ROOT)));
    }

    boolean contain(BigDecimal value) {
        return (minimum == null || minimum.compareTo(value) <= 0) && (maximum == null || value.compareTo(maximum) <= 0);
    }
}
