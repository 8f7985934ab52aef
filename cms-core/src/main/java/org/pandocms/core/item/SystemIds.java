package org.pandocms.core.item;

/** The ids of the system items that code refers to. They are Sitecore's, where it has such an item. */
public final class SystemIds {
    public static final ItemId ROOT = ItemId.of("11111111-1111-1111-1111-111111111111");
    public static final ItemId CONTENT = ItemId.of("0de95ae4-41ab-4d01-9eb0-67441b7c2450");
    public static final ItemId TEMPLATES = ItemId.of("3c1715fe-6a13-4fcf-845f-de308ba9741d");
    public static final ItemId MEDIA_LIBRARY = ItemId.of("3d6658d8-a0bf-4e75-b3e2-d050fabcf4e1");
    public static final ItemId LAYOUT = ItemId.of("eb2e4ffd-2761-4653-b052-26a64d385227");
    public static final ItemId DICTIONARY = ItemId.of("504ae189-9f36-4c62-9767-66d73d6c3084");
    public static final ItemId LANGUAGES = ItemId.of("64c4f646-a3fa-4205-b98e-4de2c609b60f");
    public static final ItemId SITES = ItemId.of("7a4d0000-0000-4000-8000-000000000001");
    public static final ItemId PACKAGES = ItemId.of("7a4d0000-0000-4000-8000-000000000002");
    public static final ItemId SYNCED_MODULES = ItemId.of("7a4d0000-0000-4000-8000-000000000b02");
    public static final ItemId TOKENS = ItemId.of("7a4d0000-0000-4000-8000-000000000003");
    public static final ItemId PLACEHOLDER_SETTINGS = ItemId.of("1ce3b36c-9b0c-4eb5-a996-bfcb4eaa5287");
    public static final ItemId DEVICE_TEMPLATE = ItemId.of("b6f7eeb4-e8d7-476f-8936-5ace6a76f20b");
    public static final ItemId PAGE_DESIGN_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000210");
    public static final ItemId LAYOUT_TEMPLATE = ItemId.of("3a45a723-64ee-4919-9d41-02fd40fd1466");
    public static final ItemId RENDERING_BASE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000040");
    public static final ItemId VARIANT_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000230");
    public static final ItemId VARIANT_PART_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000240");
    public static final ItemId DEFAULT_DEVICE = ItemId.of("fe5d7fdf-89c0-4d99-9aa3-b5fbd009c9f3");

    public static final ItemId STANDARD_TEMPLATE = ItemId.of("1930bbeb-7805-471a-a3be-4858ac7cf696");
    public static final ItemId TEMPLATE = ItemId.of("ab86861a-6030-46c5-b394-e8f99e8b87db");
    public static final ItemId SECTION_TEMPLATE = ItemId.of("e269fbb5-3750-427a-9149-7aa950b49301");
    public static final ItemId FIELD_TEMPLATE = ItemId.of("455a3e98-a627-4b40-8035-e683a0331ac7");
    public static final ItemId BRANCH_TEMPLATE = ItemId.of("35e75c72-4985-4e09-88c3-0eac6cd1e64f");
    public static final ItemId FOLDER_TEMPLATE = ItemId.of("a87a00b1-e6db-45ab-8b54-636fec3b5523");
    public static final ItemId MADE_UP_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000030");
    public static final ItemId LANGUAGE_TEMPLATE = ItemId.of("f68f13a6-3395-426a-b9a1-fa2dc60d94eb");
    public static final ItemId RENDERING_PARAMETERS_TEMPLATE = ItemId.of("8ca06d6a-b353-44e8-bc31-b528c7306971");
    public static final ItemId SITE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000010");
    public static final ItemId ALIAS_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000100");
    public static final ItemId REDIRECT_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000110");
    public static final ItemId REDIRECT_MAP_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000120");
    public static final ItemId ROUTE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000130");
    public static final ItemId CUSTOM_ROUTE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000150");
    public static final ItemId SNIPPET_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000160");
    public static final ItemId PHRASE_TEMPLATE = ItemId.of("6d1cd897-1936-4a3a-a511-289a94c2a7b1");
    public static final ItemId FEED_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000140");
    public static final ItemId SYNCED_MODULE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000b10");
    public static final ItemId PACKAGE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000020");

    public static final ItemId BUCKET_FOLDER_TEMPLATE = ItemId.of("adb6ca4f-03ef-4f47-b9ac-9ce2ba53ff97");
    public static final ItemId TOKEN_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000060");
    public static final ItemId RENDERINGS = ItemId.of("32566f0e-7686-45f1-a12f-d7260bd78bc3");
    public static final ItemId GALLERY_SECTION_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000300");
    public static final ItemId BUTTON_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000310");
    public static final ItemId SEARCH_QUERY_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000940");
    public static final ItemId PROFILE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000320");
    public static final ItemId DEFAULT_PROFILE = ItemId.of("7a4d0000-0000-4000-8000-000000000330");

    private SystemIds() {}
}
