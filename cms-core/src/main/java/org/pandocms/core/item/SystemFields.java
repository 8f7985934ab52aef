package org.pandocms.core.item;

import java.util.Set;

/** The ids of the system fields that code refers to. They are Sitecore's, where it has such a field. */
public final class SystemFields {
    public static final ItemId BASE_TEMPLATE = ItemId.of("12c33f3f-86c5-43a5-aeb4-5598cec45116");
    public static final ItemId STANDARD_VALUES = ItemId.of("f7d48a55-2158-4f02-9356-756654404f73");
    public static final ItemId DISPLAY_NAME = ItemId.of("b5e02ad9-d56f-4c41-a065-a133db87bdeb");
    public static final ItemId SORT_ORDER = ItemId.of("ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e");
    public static final ItemId SECURITY = ItemId.of("dec8d2d5-e3cf-48b6-a653-8e69e2716641");
    public static final ItemId SHARED_LAYOUT = ItemId.of("f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e");
    public static final ItemId FINAL_LAYOUT = ItemId.of("04bf00db-f5fb-41f7-8ab7-22408372a981");
    public static final ItemId ITEM_FALLBACK = ItemId.of("fd4e2050-186c-4375-8b99-e8a85dd7436e");
    public static final ItemId CREATED = ItemId.of("25bed78c-4957-4165-998a-ca1b52f67497");
    public static final ItemId CREATED_BY = ItemId.of("5dd74568-4d4b-44c1-b513-0af5f4cda34f");
    public static final ItemId UPDATED = ItemId.of("d9cf14b1-fa16-4ba6-9288-e8a174d4d522");
    public static final ItemId UPDATED_BY = ItemId.of("badd9cf9-53e0-4d0c-bcc0-2d784c282f6a");
    public static final ItemId WORKFLOW_STATE = ItemId.of("3e431de1-525e-47a3-b6b0-1ccbec3a8c98");
    public static final ItemId NEVER_PUBLISH = ItemId.of("9135200a-5626-4dd8-ab9d-d665b8c11748");
    public static final ItemId PUBLISH_FROM = ItemId.of("86fe4f77-4d9a-4ec3-9ed9-263d03bd1965");
    public static final ItemId PUBLISH_TO = ItemId.of("7ead6fd6-6cf1-4aca-ac6b-b200e7bafe88");
    public static final ItemId HIDE_VERSION = ItemId.of("b8f42732-9cb8-478d-ae95-07e25345fb0f");
    public static final ItemId VALID_FROM = ItemId.of("c8f93afe-bfd4-4e8f-9c61-152559854661");
    public static final ItemId VALID_TO = ItemId.of("4c346442-e859-4efd-89b2-44aedf467d21");

    public static final ItemId SOURCE = ItemId.of("1b86697d-60ca-4d80-83fb-7555a2e6ce1c");
    public static final ItemId SOURCE_ITEM = ItemId.of("19b597d3-2edd-4ae2-aefe-4a94c7f10e31");
    public static final ItemId ORIGINATOR = ItemId.of("f6d8a61c-2f84-4401-bd24-52d2068172bc");
    public static final ItemId INSERT_OPTIONS = ItemId.of("1172f251-dad4-4efb-a329-0c63500e4f1e");
    public static final ItemId HIDDEN = ItemId.of("39c4902e-9960-4469-aeef-e878e9c8218f");
    public static final ItemId PROTECTED = ItemId.of("9c6106ea-7a5a-48e2-8cad-f0f693b1e2d4");
    public static final ItemId CHILD_SORTING = ItemId.of("6fd695e7-7f6d-4ca5-8b49-a829e5950ae9");
    public static final ItemId LOCK = ItemId.of("001dd393-96c5-490b-924a-b0f25cd9efd8");
    public static final ItemId OWNER = ItemId.of("52807595-0f8f-4b20-8d2a-cb71d28c6103");
    public static final ItemId REVISION = ItemId.of("8cdc337e-a112-42fb-bbb4-4143751e123f");
    public static final ItemId WORKFLOW = ItemId.of("a4f985d9-98b3-4b52-aaaf-4344f6e747c6");
    public static final ItemId DEFAULT_WORKFLOW = ItemId.of("ca9b9f52-4fb0-4f87-a79f-24dea62cda65");
    public static final ItemId REVIEW = ItemId.of("7a4d0000-0000-4000-8000-000000000057");
    public static final ItemId IS_BUCKET = ItemId.of("d312103c-b36c-4ca5-864a-c85f9abda503");
    public static final ItemId BUCKETABLE = ItemId.of("c9283d9e-7c29-4419-9c28-5a5c8ff53e84");
    public static final ItemId NOT_FILED = ItemId.of("f7b94d8c-a842-49f8-ab7a-2169d00426b0");
    public static final ItemId BUCKET_RULE = ItemId.of("7a4d0000-0000-4000-8000-000000000050");
    public static final ItemId BRANCH_LINK = ItemId.of("7a4d0000-0000-4000-8000-000000000051");
    public static final ItemId CLONE_SET = ItemId.of("7a4d0000-0000-4000-8000-000000000052");
    public static final ItemId CLONE_POLICY = ItemId.of("7a4d0000-0000-4000-8000-000000000053");
    public static final ItemId CLONE_NOTICES = ItemId.of("7a4d0000-0000-4000-8000-000000000054");

    public static final ItemId FIELD_SOURCE = ItemId.of("1eb8ae32-e190-44a6-968d-ed904c794ebf");
    public static final ItemId FIELD_TYPE = ItemId.of("ab162cc0-dc80-4abf-8871-998ee5d7ba32");
    public static final ItemId FIELD_TITLE = ItemId.of("19a69332-a23e-4e70-8d16-b2640cb24cc8");
    public static final ItemId FIELD_SHARED = ItemId.of("be351a73-fcb0-4213-93fa-c302d8ab4f51");
    public static final ItemId FIELD_UNVERSIONED = ItemId.of("39847666-389d-409b-95bd-f2016f11eed5");
    public static final ItemId FIELD_DEFAULT = ItemId.of("b118496a-0f78-4a27-b55f-0a6c4b0b0fe1");
    public static final ItemId FIELD_FALLBACK = ItemId.of("24cb32f0-e364-4f37-b400-0f2899097b5b");

    public static final ItemId FALLBACK_LANGUAGE = ItemId.of("892975ac-496f-4ac9-8826-087095c68e1d");

    public static final ItemId FINAL_STATE = ItemId.of("fb8abc73-7acf-45a0-898c-d3ccb889c3ee");

    public static final ItemId BLOB = ItemId.of("40e50ed9-ba07-4702-992e-a912738d32dc");

    public static final ItemId PLACEHOLDERS = ItemId.of("069a8361-b1cd-437c-8c32-a3be78941446");

    public static final ItemId DEVICE_QUERY = ItemId.of("7a4d0000-0000-4000-8000-000000000201");
    public static final ItemId DEVICE_AGENT = ItemId.of("7a4d0000-0000-4000-8000-000000000202");
    public static final ItemId DEVICE_FALLBACK = ItemId.of("7a4d0000-0000-4000-8000-000000000203");
    public static final ItemId PARTIAL_DESIGNS = ItemId.of("0966b999-0d0e-4278-acc9-9da69d461fe6");
    public static final ItemId DESIGN_TEMPLATES = ItemId.of("7a4d0000-0000-4000-8000-000000000211");
    public static final ItemId DESIGN_SIGNATURE = ItemId.of("55faae90-3bba-4f7f-96fe-13c3f40055ff");
    public static final ItemId BASE_PARTIAL_DESIGN = ItemId.of("76a92454-c8be-479b-b260-26aebced5a1a");
    public static final ItemId PAGE_DESIGN = ItemId.of("7a4d0000-0000-4000-8000-000000000200");
    public static final ItemId DATASOURCE_TEMPLATE = ItemId.of("1a7c85e5-dc0b-490d-9187-bb1dbcb4c72f");
    public static final ItemId ALLOWED_CONTROLS = ItemId.of("e391b526-d0c5-439d-803e-17512eae6222");
    public static final ItemId PLACEHOLDER_EDITABLE = ItemId.of("14d0728a-82f9-4b01-ab16-1fe1577cede2");
    public static final ItemId PLACEHOLDER_KEY = ItemId.of("7256bdab-1fd2-49dd-b205-cb4873d2917c");

    public static final ItemId SITE_HOST = ItemId.of("7a4d0000-0000-4000-8000-000000000011");
    public static final ItemId SITE_PORT = ItemId.of("7a4d0000-0000-4000-8000-000000000012");
    public static final ItemId SITE_FOLDER = ItemId.of("7a4d0000-0000-4000-8000-000000000013");
    public static final ItemId SITE_START_ITEM = ItemId.of("7a4d0000-0000-4000-8000-000000000014");
    public static final ItemId SITE_LANGUAGES = ItemId.of("7a4d0000-0000-4000-8000-000000000015");
    public static final ItemId SITE_THEME = ItemId.of("7a4d0000-0000-4000-8000-000000000016");

    public static final ItemId ALTERNATIVE_URLS = ItemId.of("7a4d0000-0000-4000-8000-000000000055");
    public static final ItemId NO_INDEX = ItemId.of("7a4d0000-0000-4000-8000-000000000056");
    public static final ItemId SITE_ALWAYS_PREFIX = ItemId.of("7a4d0000-0000-4000-8000-000000000017");
    public static final ItemId SITE_DISPLAY_NAMES = ItemId.of("7a4d0000-0000-4000-8000-000000000018");
    public static final ItemId SITE_NOT_FOUND_PAGE = ItemId.of("7a4d0000-0000-4000-8000-000000000019");
    public static final ItemId SITE_ERROR_PAGE = ItemId.of("7a4d0000-0000-4000-8000-00000000001a");
    public static final ItemId SITE_TITLE = ItemId.of("7a4d0000-0000-4000-8000-00000000001f");
    public static final ItemId SITE_ROBOTS = ItemId.of("7a4d0000-0000-4000-8000-00000000001b");
    public static final ItemId SITE_POLICY = ItemId.of("7a4d0000-0000-4000-8000-00000000001c");
    public static final ItemId ALIAS_ADDRESS = ItemId.of("7a4d0000-0000-4000-8000-000000000101");
    public static final ItemId ALIAS_LINK = ItemId.of("7a4d0000-0000-4000-8000-000000000102");
    public static final ItemId REDIRECT_LINK = ItemId.of("7a4d0000-0000-4000-8000-000000000111");
    public static final ItemId REDIRECT_TEMPORARY = ItemId.of("7a4d0000-0000-4000-8000-000000000112");
    public static final ItemId MAP_REDIRECTS = ItemId.of("7a4d0000-0000-4000-8000-000000000121");
    public static final ItemId ROUTE_PATTERN = ItemId.of("7a4d0000-0000-4000-8000-000000000131");
    public static final ItemId ROUTE_PAGE = ItemId.of("7a4d0000-0000-4000-8000-000000000132");
    public static final ItemId ROUTE_ROOT = ItemId.of("7a4d0000-0000-4000-8000-000000000133");
    public static final ItemId ROUTE_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000134");
    public static final ItemId CUSTOM_ROUTE_PATTERN = ItemId.of("7a4d0000-0000-4000-8000-000000000151");
    public static final ItemId CUSTOM_ROUTE_HANDLER = ItemId.of("7a4d0000-0000-4000-8000-000000000152");
    public static final ItemId SNIPPET_HTML = ItemId.of("7a4d0000-0000-4000-8000-000000000161");
    public static final ItemId PHRASE_KEY = ItemId.of("580c75a8-c01a-4580-83cb-987776ceb3af");
    public static final ItemId PHRASE = ItemId.of("2ba3454a-9a9c-4cdf-a9f8-107fd484eb6e");
    public static final ItemId FEED_ADDRESS = ItemId.of("7a4d0000-0000-4000-8000-000000000141");
    public static final ItemId FEED_QUERY = ItemId.of("7a4d0000-0000-4000-8000-000000000142");
    public static final ItemId FEED_TITLE_FIELD = ItemId.of("7a4d0000-0000-4000-8000-000000000143");
    public static final ItemId FEED_SUMMARY_FIELD = ItemId.of("7a4d0000-0000-4000-8000-000000000144");
    public static final ItemId FEED_DATE_FIELD = ItemId.of("7a4d0000-0000-4000-8000-000000000145");

    public static final ItemId SITE_COMPONENTS = ItemId.of("7a4d0000-0000-4000-8000-00000000001d");
    public static final ItemId SITE_PROFILE = ItemId.of("7a4d0000-0000-4000-8000-00000000001e");
    public static final ItemId GALLERY_GROUP = ItemId.of("7a4d0000-0000-4000-8000-000000000041");
    public static final ItemId SECTION_COMPONENTS = ItemId.of("7a4d0000-0000-4000-8000-000000000301");
    public static final ItemId BUTTON_FIELDS = ItemId.of("7a4d0000-0000-4000-8000-000000000311");
    public static final ItemId BUTTON_DIALOG = ItemId.of("7a4d0000-0000-4000-8000-000000000312");
    public static final ItemId BUTTON_MARKUP = ItemId.of("7a4d0000-0000-4000-8000-000000000313");
    public static final ItemId BUTTON_COMMAND = ItemId.of("7a4d0000-0000-4000-8000-000000000314");
    public static final ItemId PROFILE_TOOLS = ItemId.of("7a4d0000-0000-4000-8000-000000000321");
    public static final ItemId PROFILE_BUTTONS = ItemId.of("7a4d0000-0000-4000-8000-000000000322");
    public static final ItemId DATASOURCE_LOCATION = ItemId.of("b5b27af1-25ef-405c-87ce-369b3a004016");
    public static final ItemId EDITOR_BUTTONS = ItemId.of("a2f5d9df-8cba-4a1d-99eb-51acb94cb057");
    public static final ItemId ICON = ItemId.of("06d5295c-ed2f-4a54-9bf2-26228d113318");
    public static final ItemId THUMBNAIL = ItemId.of("c7c26117-dbb1-42b2-ab5e-f7223845cca3");
    public static final ItemId SHORT_DESCRIPTION = ItemId.of("9541e67d-ce8c-4225-803d-33f7f29f09ef");
    public static final ItemId MODULE_INCLUDES = ItemId.of("7a4d0000-0000-4000-8000-000000000b11");
    public static final ItemId PACKAGE_HIDING = ItemId.of("7a4d0000-0000-4000-8000-000000000023");
    public static final ItemId PACKAGE_HASH = ItemId.of("7a4d0000-0000-4000-8000-000000000021");
    public static final ItemId PACKAGE_VALUES = ItemId.of("7a4d0000-0000-4000-8000-000000000022");

    public static final ItemId TOKEN_KIND = ItemId.of("7a4d0000-0000-4000-8000-000000000061");
    public static final ItemId TOKEN_OFFSET = ItemId.of("7a4d0000-0000-4000-8000-000000000062");
    public static final ItemId TOKEN_FORMAT = ItemId.of("7a4d0000-0000-4000-8000-000000000063");
    public static final ItemId TOKEN_FIELD = ItemId.of("7a4d0000-0000-4000-8000-000000000064");
    public static final ItemId TOKEN_QUERY = ItemId.of("7a4d0000-0000-4000-8000-000000000065");

    /** Who made and changed a version, and when, and who holds it. A copy or a new version starts without them. */
    public static final Set<ItemId> STAMPS = Set.of(CREATED, CREATED_BY, UPDATED, UPDATED_BY, REVISION, OWNER, LOCK);

    /** What makes an item a clone. */
    public static final Set<ItemId> CLONING = Set.of(SOURCE, SOURCE_ITEM, CLONE_SET, CLONE_POLICY, CLONE_NOTICES);

    private SystemFields() {}
}
