package org.pandocms.core.workflow;

import org.pandocms.core.item.ItemId;

/** The templates of workflows, and their fields. */
public final class WorkflowIds {
    public static final ItemId FOLDER = ItemId.of("05592656-56d7-4d85-aacf-30919ee494f9");
    public static final ItemId WORKFLOW = ItemId.of("1c0acc50-37be-4742-b43c-96a07a7410a5");
    public static final ItemId STATE = ItemId.of("4b7e2da9-de43-4c83-88c3-02f042031d04");
    public static final ItemId COMMAND = ItemId.of("cb01f9fc-c187-46b3-ab0b-97a8468d8303");
    public static final ItemId VALIDATION_ACTION = ItemId.of("419f8ffb-2713-4cec-86a7-7585a727fe25");
    public static final ItemId MAIL_ACTION = ItemId.of("7a4d0000-0000-4000-8000-000000000410");
    public static final ItemId WEBHOOK_ACTION = ItemId.of("7a4d0000-0000-4000-8000-000000000420");
    public static final ItemId PUBLISH_ACTION = ItemId.of("7a4d0000-0000-4000-8000-000000000430");

    public static final ItemId INITIAL_STATE = ItemId.of("b5166b38-e4bf-4410-953c-2037f2bf6a56");
    public static final ItemId FOUR_EYES = ItemId.of("7a4d0000-0000-4000-8000-000000000401");
    public static final ItemId NEXT_STATE = ItemId.of("dcbebc58-6124-4100-a248-fc717d6c78d5");
    static final ItemId SUPPRESS_COMMENT = ItemId.of("82a7c02f-9a55-4bfe-b494-d1713d4be9ff");
    static final ItemId APPEARANCE = ItemId.of("df36505e-a70a-4414-a9ae-ae26db86fe19");

    private WorkflowIds() {}
}
