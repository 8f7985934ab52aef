package org.pandocms.core.validation;

/** A rule can't be applied. The message completes the sentence "The rule Short". */
final class WrongRuleException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongRuleException(String reason) {
        super(reason);
    }
}
