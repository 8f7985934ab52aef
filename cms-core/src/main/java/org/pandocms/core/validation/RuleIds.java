package org.pandocms.core.validation;

import java.util.List;
import org.pandocms.core.item.ItemId;

/** The template of rules with its fields, and the lists in which a template field names its rules. */
final class RuleIds {
    static final ItemId TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000070");
    static final ItemId KIND = ItemId.of("7a4d0000-0000-4000-8000-000000000071");
    static final ItemId LEVEL = ItemId.of("7a4d0000-0000-4000-8000-000000000072");
    static final ItemId MINIMUM = ItemId.of("7a4d0000-0000-4000-8000-000000000073");
    static final ItemId MAXIMUM = ItemId.of("7a4d0000-0000-4000-8000-000000000074");
    static final ItemId PATTERN = ItemId.of("7a4d0000-0000-4000-8000-000000000075");
    static final ItemId OTHER_FIELD = ItemId.of("7a4d0000-0000-4000-8000-000000000076");
    static final ItemId ALLOW_EQUAL = ItemId.of("7a4d0000-0000-4000-8000-000000000077");
    static final ItemId MESSAGE = ItemId.of("7a4d0000-0000-4000-8000-000000000078");

    /** Validate Button, Validator Bar, Quick Action Bar and Workflow. */
    static final List<ItemId> LISTS = List.of(
            ItemId.of("21828437-ea4b-40a1-8c61-4ce60ea41db6"),
            ItemId.of("9c903e29-650d-4af2-b9bd-526d5c14a1a5"),
            ItemId.of("337e20e1-999a-4eea-85ad-b58a03ae75cc"),
            ItemId.of("53c432c4-7122-4e2d-8296-db4184fd1735"));

    private RuleIds() {}
}
