package org.pandocms.core.validation;

import java.util.Optional;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/** What one rule asks of one field. It keeps no state, so all threads share it. */
@FunctionalInterface
interface Check {
    /**
     * What is wrong, to follow the field's title in a sentence.
     *
     * @throws WrongRuleException if the rule can't judge this value
     */
    Optional<String> fault(Item item, FieldValue field, Run run);
}
