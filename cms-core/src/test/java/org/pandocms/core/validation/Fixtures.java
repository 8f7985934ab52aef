package org.pandocms.core.validation;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.testing.World;

/** Short ways to make rules and to read findings. */
final class Fixtures {
    static final String RULE = "/templates/System/Validation Rule";

    private Fixtures() {}

    /** Puts a rule below a field, which is named as {@code Template/Field}. */
    static ItemId rule(World world, String field, String kind, String... settings) {
        ItemId rule = world.create("/templates/" + field.replace("/", "/Data/") + "/" + kind, RULE, settings);
        world.set(rule, "Kind", kind);
        return rule;
    }

    /** Stores a value as an import would, whether or not its type can hold it. */
    static void store(World world, ItemId item, String field, String value) {
        FieldDefinition definition =
                world.draft().require(item).field(field).orElseThrow().definition();
        world.commit(World.changing(
                item, stored -> stored.with(definition.scope().slot(World.EN, 1), definition.id(), value)));
    }

    static List<Finding> findings(World world, ItemId item) {
        return new Validator().check(world.draft().require(item));
    }
}
