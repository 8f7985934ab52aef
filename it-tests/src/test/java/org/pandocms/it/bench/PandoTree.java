package org.pandocms.it.bench;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Written;

/** Pando's core on an H2 file, as the server opens it. It is used by an author who has rights through a role. */
final class PandoTree implements Contender, AutoCloseable {
    /** A field that no leaf has a value for. */
    static final String INHERITED = "inherited";

    static final String STANDARD_VALUE = "a standard value";

    private static final User ADMIN = new User("sitecore\\admin", Set.of(), true);
    private static final User AUTHOR = new User("sitecore\\ann", Set.of("sitecore\\Writers"), false);
    private static final String TEMPLATE = "/templates/Leaf";

    private final Pando pando;

    PandoTree(Path folder) {
        pando = Pando.open(new Settings(folder, Map.of()), Clock.systemUTC());
        if (reader().find(TEMPLATE).isEmpty()) {
            pando.journal().commit(ADMIN, new Batch(definitions()));
        }
        if (reader().find("/content/hidden").isPresent()) {
            throw new IllegalStateException("The author's rights are not checked");
        }
    }

    private static List<Action<?>> definitions() {
        var actions = new ArrayList<Action<?>>();
        actions.add(create("/templates", "Leaf", SystemIds.TEMPLATE.toString(), Map.of()));
        actions.add(create(TEMPLATE, "Data", SystemIds.SECTION_TEMPLATE.toString(), Map.of()));
        Leaf.FIELDS.forEach(name -> actions.add(field(name)));
        actions.add(field(INHERITED));
        actions.add(create(TEMPLATE, "__Standard Values", TEMPLATE, Map.of(INHERITED, STANDARD_VALUE)));
        actions.add(rights("/content", "+item:read|+item:write|+item:create|+item:rename|+item:delete|"));
        actions.add(folder("/content", "hidden"));
        actions.add(rights("/content/hidden", "-item:read|"));
        return actions;
    }

    private static CreateItem field(String name) {
        return create(
                TEMPLATE + "/Data", name, SystemIds.FIELD_TEMPLATE.toString(), Map.of("Type", "Single-Line Text"));
    }

    private static SaveFields rights(String path, String rights) {
        return save(path, "__Security", "ar|sitecore\\Writers|pe|" + rights + "pd|" + rights);
    }

    private static CreateItem create(String parent, String name, String template, Map<String, String> fields) {
        return new CreateItem(parent, name, template, Language.ENGLISH, fields);
    }

    private static CreateItem folder(String parent, String name) {
        return create(parent, name, SystemIds.FOLDER_TEMPLATE.toString(), Map.of());
    }

    static CreateItem create(String parent, Leaf leaf) {
        return create(parent, leaf.name(), TEMPLATE, leaf.values());
    }

    static SaveFields save(String item, String field, String value) {
        return new SaveFields(item, Language.ENGLISH, 0, Map.of(field, value), null);
    }

    <T> Written<T> commit(Action<T> action) {
        return pando.journal().commit(AUTHOR, action);
    }

    ContentReader reader() {
        return pando.readers().draft(AUTHOR, Language.ENGLISH);
    }

    @Override
    public void createFolder(String parent, String name) {
        commit(folder(parent, name));
    }

    @Override
    public void createTree(String parent, String name, List<Leaf> leaves) {
        String top = parent + "/" + name;
        var actions = new ArrayList<>(List.of(folder(parent, name)));
        for (Leaf leaf : leaves) {
            if (leaf.opensFolder()) {
                actions.add(folder(top, leaf.folder()));
            }
            actions.add(create(top + "/" + leaf.folder(), leaf));
        }
        commit(new Batch(actions));
    }

    @Override
    public void move(String from, String name, String to) {
        commit(new MoveItem(from + "/" + name, Destination.under(to), null));
    }

    void cloneTree(String source, String parent, String name) {
        commit(new CloneItem(source, Destination.under(parent), name, ClonePolicy.FOLLOW));
    }

    @Override
    public String idOf(String path) {
        return reader().require(path).id().toString();
    }

    @Override
    public Function<String, String> byPath(String field) {
        ContentReader reader = reader();
        return path -> reader.find(path).orElseThrow().text(field);
    }

    @Override
    public Function<String, String> byId(String field) {
        ContentReader reader = reader();
        return id -> reader.item(ItemId.of(id)).orElseThrow().text(field);
    }

    @Override
    public void close() {
        pando.close();
    }
}
