package org.pandocms.core.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;

class WebhookRuleTest {
    private static final String TEMPLATE = WebhookIds.WEBHOOK_TEMPLATE.toString();

    @RegisterExtension
    final World world = new World();

    @Test
    void noRightLetsAnAuthorCreateChangeCopyOrDeleteATarget() {
        ItemId folder = world.folder("/content/Open");
        world.openToAuthors("/content");
        ItemId hook = world.create("/content/Open/Hook", TEMPLATE, "URL", "https://hooks.test/a");

        assertThat(List.<Action<?>>of(
                        new CreateItem("/content", "Mine", TEMPLATE, EN, Map.of()),
                        save(hook, "URL", "https://hooks.test/b"),
                        save(hook, "Enabled", "1"),
                        World.changing(hook, item -> item.withTemplate(SystemIds.FOLDER_TEMPLATE)),
                        World.changing(folder, item -> item.with(Slot.SHARED, WebhookIds.URL, "https://hooks.test/c")),
                        World.changing(hook, item -> item.copiedTo(ItemId.random(), folder, "Copy")),
                        World.deleting(folder)))
                .allSatisfy(action -> assertThat(world.refusal(World.author(), action))
                        .isInstanceOf(RightsRefusal.AdministratorsOnly.class));
    }

    @Test
    void authorsCannotReadTheWebhooks() {
        ItemId hook = world.create("/system/Webhooks/Hook", TEMPLATE);

        assertThat(world.pando.readers().draft(World.author(), EN).item(hook)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "URL, hooks.test/a, must start with https://",
        "URL, ftp://hooks.test, must start with https://",
        "URL, https:///a, no valid host",
        "URL, https://ann:pw@hooks.test, user name",
        "URL, https://hooks.test:70000, port",
        "URL, https://hooks.test/a b, space",
        "URL, https://hooks.test/%zz, not well formed",
        "URL, https://hooks.test/#a, fragment",
        "Events, item:save item.move, 'item.move'",
        "Events, *:save, neither a name"
    })
    void aBadValueIsRefusedWithItsFault(String field, String value, String words) {
        ItemId hook = world.create("/system/Webhooks/Hook", TEMPLATE);

        assertThat(world.refusal(save(hook, field, value)).message()).contains(words);
    }

    private static SaveFields save(ItemId item, String field, String value) {
        return new SaveFields(item, EN, 0, Map.of(field, value), null);
    }
}
