package org.pandocms.core.buckets;

import org.pandocms.core.item.Refusal;

/** Refusals that concern buckets. */
public sealed interface BucketRefusal extends Refusal {

    record BrokenRule(String rule, String reason) implements BucketRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The bucket rule " + Refusal.quote(rule) + " " + reason + ".";
        }
    }
}
