package org.pandocms.core.tasks;

import org.pandocms.core.item.ItemId;

/** The system's items, templates and fields for tasks. */
public final class TaskIds {
    public static final ItemId TASKS = ItemId.of("7a4d0000-0000-4000-8000-000000000600");
    public static final ItemId SCHEDULES = ItemId.of("7a4d0000-0000-4000-8000-000000000602");
    public static final ItemId COMMAND_TEMPLATE = ItemId.of("58119a3e-560e-4da6-97c6-1ace8a5b1219");
    public static final ItemId SCHEDULE_TEMPLATE = ItemId.of("70244923-fa84-477c-8cbd-62f39642c42b");

    static final ItemId TYPE = ItemId.of("752579a7-ef2f-45b7-b9d1-9b682308b7a5");
    static final ItemId COMMAND = ItemId.of("62e64dbb-0a39-4dd7-ba05-7bd08c5404e0");
    static final ItemId ITEMS = ItemId.of("70893ef5-98e6-4721-844a-c364d0d9e48e");
    static final ItemId SCHEDULE = ItemId.of("50be51f8-746d-4dc2-9c3b-b14abc5ce9b7");
    static final ItemId TIME_ZONE = ItemId.of("7a4d0000-0000-4000-8000-000000000611");
    static final ItemId PARAMETERS = ItemId.of("7a4d0000-0000-4000-8000-000000000612");
    static final ItemId DISABLED = ItemId.of("7a4d0000-0000-4000-8000-000000000613");

    private TaskIds() {}
}
