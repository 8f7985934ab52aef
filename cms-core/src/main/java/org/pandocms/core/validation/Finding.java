package org.pandocms.core.validation;

import org.pandocms.core.item.ItemId;

/**
 * One thing that is wrong with one field.
 *
 * @param rule the rule's kind, such as {@code Required}; {@code Type} for a value that its type can't hold;
 *     {@code Script} for rich text with script; or {@code Rule} where the rule itself is wrong
 */
public record Finding(ItemId field, String fieldName, String rule, Level level, String message) {}
