package org.pandocms.core.model;

import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.testing.World;

/** What every game starts from, built alike in the product and in the model. */
final class Stage {
    static final List<Language> LANGUAGES = List.of(DA, EN);
    static final String SITE = "/content/site";
    static final String BRANCH = "/templates/Branches/Kit";
    static final String BRANCH_TOP = BRANCH + "/$name";
    static final List<String> TEMPLATES = List.of("/templates/A", "/templates/B");
    static final String BUCKET_FOLDER = "bucket folder";
    static final String BUCKET_RULE = "in {name:1}";

    static final String PROTECTED = "__Read Only";
    static final String SORT_ORDER = "__Sortorder";
    static final String SORTING = "__Subitems Sorting";
    static final String IS_BUCKET = "__Is Bucket";
    static final String LINKS = "Links";

    /** The one field that falls back from Danish to English. */
    static final String NOTE = "Note";

    /** Each template has a field of its own with this name. */
    static final String EXTRA = "Extra";

    /** The fields that both templates inherit, by the paths that {@link #pathOf} gives. */
    static final List<String> COMMON = List.of("Title", NOTE, "Code", LINKS);

    final World world;
    final Model model = new Model();
    final Ids ids = new Ids();

    Stage(World world) {
        this.world = world;
        world.create("/system/Languages/da", SystemIds.LANGUAGE_TEMPLATE.toString(), "Fallback Language", "en");
        ItemId base = world.template("Base", "Title", "Note::Unversioned", "Code::Shared", "Links:Multilist");
        world.set(world.id(pathOf(NOTE)), "Enable Shared Language Fallback", "1");
        COMMON.forEach(field -> field(field, pathOf(field)));
        model.setScope(NOTE, Scope.UNVERSIONED);
        model.setScope("Code", Scope.SHARED);
        for (String template : TEMPLATES) {
            String name = template.substring("/templates/".length());
            world.set(world.template(name, EXTRA), "__Base template", base.braced());
            ids.bind(template, world.id(template));
            field(extraOf(template), template + "/Data/" + EXTRA);
            world.standardValues(name);
            fixed(standardValuesOf(template), template);
        }
        ids.bind(BUCKET_FOLDER, SystemIds.BUCKET_FOLDER_TEMPLATE);
        world.create(SITE, TEMPLATES.get(0));
        fixed(SITE, TEMPLATES.get(0));
        world.create(BRANCH, SystemIds.BRANCH_TEMPLATE.toString());
        world.create(BRANCH_TOP, TEMPLATES.get(0));
        fixed(BRANCH_TOP, TEMPLATES.get(0));
    }

    /** The first moves of every game, so that tokens, links, an instance, clones and overrides are there from the start. */
    static List<Action<?>> opening(Random random) {
        ClonePolicy[] policies = ClonePolicy.values();
        String a = TEMPLATES.get(0);
        return List.of(
                new SaveFields(
                        standardValuesOf(a),
                        EN,
                        0,
                        fields("Title", "$name", "Code", "in $parentname", NOTE, "usual"),
                        null),
                new CreateItem(BRANCH_TOP, "$name too", a, EN, Map.of()),
                new SaveFields(BRANCH_TOP, EN, 0, fields("Title", "on $name", LINKS, BRANCH_TOP + "/$name too"), null),
                new CreateItem(SITE, "a", a, EN, Map.of()),
                new CreateItem(SITE + "/a", "b", a, EN, Map.of()),
                new CreateItem(SITE + "/a", "c", TEMPLATES.get(1), EN, fields(EXTRA, "x", LINKS, SITE + "/a/b")),
                new CreateItem(under(SITE), "e", BRANCH, EN, Map.of(), true),
                new CloneItem(SITE + "/a", under(SITE), "f", policies[random.nextInt(policies.length)]),
                new CloneItem(
                        SITE + (random.nextBoolean() ? "/a" : "/f"),
                        under(SITE),
                        "g",
                        policies[random.nextInt(policies.length)]),
                new SaveFields(SITE + "/f/c", EN, 0, fields("Title", "mine", NOTE, "mine", "Code", "mine"), null),
                new SaveFields(SITE + "/g/b", EN, 0, fields("Title", "mine", NOTE, "mine", "Code", "mine"), null));
    }

    static String pathOf(String commonField) {
        return "/templates/Base/Data/" + commonField;
    }

    static String standardValuesOf(String template) {
        return template + "/__Standard Values";
    }

    static String extraOf(String template) {
        return template + " " + EXTRA;
    }

    /** Those that the model knows. */
    static List<String> fieldsOf(String template) {
        var fields = new ArrayList<>(List.of(PROTECTED, SORTING, SORT_ORDER, IS_BUCKET));
        if (TEMPLATES.contains(template)) {
            fields.addAll(COMMON);
            fields.add(extraOf(template));
        }
        return fields;
    }

    /** The product's name of a field of the model. */
    static String nameOf(String field) {
        return field.endsWith(EXTRA) ? EXTRA : field;
    }

    private void field(String field, String path) {
        ids.bind(field, world.id(path));
        model.setScope(field, Scope.VERSIONED);
    }

    /** An item that no move deletes or displaces. Its path is its id and its name. */
    private void fixed(String path, String template) {
        ids.bind(path, world.id(path));
        model.add(new Node(path, "", path, template)).addVersion(EN, 0);
    }
}
