package org.pandocms.core.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layoutediting.AddComponent;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.Item;
import org.pandocms.core.workflow.RunCommand;
import org.pandocms.core.workflow.WorkflowIds;

/** A site whose articles go through Draft, Review and Approved, with an author, an approver and a publisher. */
public final class Newsroom {
    public static final String FLOW = "/system/Workflows/Flow";
    public static final String HOME = "/content/Site/Home";

    public final World world;
    public final ItemId home;
    public final ItemId workflow;
    public final User ann;
    public final User bob;
    public final User pat;

    private final ItemId rendering;

    public Newsroom(World world) {
        this.world = world;
        List.of("Author", "Approver", "Publisher")
                .forEach(role -> world.pando.accounts().createRole(World.ADMIN, "sitecore\\" + role, Set.of()));
        ann = user("ann", "Author");
        bob = user("bob", "Approver");
        pat = user("pat", "Publisher");
        world.publisher();
        workflow = world.create(FLOW, WorkflowIds.WORKFLOW.toString());
        ItemId draft = world.create(FLOW + "/Draft", WorkflowIds.STATE.toString());
        ItemId review = world.create(FLOW + "/Review", WorkflowIds.STATE.toString());
        ItemId approved = world.create(FLOW + "/Approved", WorkflowIds.STATE.toString(), "Final", "1");
        world.set(workflow, "Initial state", draft.braced());
        command("Draft/Submit", review, "Everyone");
        command("Review/Approve", approved, "Approver");
        command("Review/Reject", draft, "Approver");
        world.template("Article", "Title", "Colour::Shared", "Slug::Unversioned", "Picture:Image");
        world.standardValues("Article", "__Renderings", World.EMPTY_LAYOUT, "__Default workflow", workflow.braced());
        world.template("Words", "Text", "Picture:Image");
        rendering = world.create("/layout/Renderings/Text", "/templates/System/Layout/Renderings/View rendering");
        world.folder("/content/Site");
        home = world.page(HOME, "Title", "Home");
        world.openToAuthors("/content/Site");
        world.publish(
                world.create(
                        "/system/Sites/Site",
                        SystemIds.SITE_TEMPLATE.toString(),
                        "Start Item",
                        home.braced(),
                        "Languages",
                        "en|da"),
                home);
    }

    private User user(String name, String role) {
        var user = new User("sitecore\\" + name, Set.of("sitecore\\" + role), false, name + "@example.org");
        // Nobody here signs in, and hashing a password takes longer than a whole test.
        world.pando.accounts().createUser(World.ADMIN, user, Profile.NONE.withEmail(user.email()), null);
        return user;
    }

    public ItemId command(String path, ItemId next, String role) {
        return world.create(
                FLOW + "/" + path,
                WorkflowIds.COMMAND.toString(),
                "Next state",
                next.braced(),
                "__Security",
                "ar|sitecore\\" + role + "|pe|+workflowCommand:execute|");
    }

    public <T> T as(User user, Action<T> action) {
        return world.pando.journal().commit(user, action).result();
    }

    /** Ann writes it, and it is a draft. */
    public ItemId article(String name) {
        return as(ann, new CreateItem(HOME, name, "/templates/Article", World.EN, World.fields("Title", name)));
    }

    public ItemId liveArticle(String name) {
        ItemId article = article(name);
        approve(article);
        publish(article);
        return article;
    }

    /** Ann makes content in the page's own folder, which the page then shows. */
    public ItemId content(ItemId page, String text) {
        String folder = world.draft().require(page).path() + "/Data";
        if (world.draft().find(folder).isEmpty()) {
            world.folder(folder);
        }
        ItemId words = as(ann, new CreateItem(folder, text, "/templates/Words", World.EN, World.fields("Text", text)));
        show(page, words);
        return words;
    }

    public void show(ItemId page, ItemId datasource) {
        as(
                ann,
                new AddComponent(
                        new LayoutTarget(page.toString(), World.EN, 0, Layer.SHARED, null),
                        ItemId.random(),
                        rendering.toString(),
                        Position.in("main"),
                        datasource.braced(),
                        Map.of()));
    }

    public void edit(ItemId item, String... fields) {
        as(ann, new SaveFields(item, World.EN, 0, World.fields(fields), null));
    }

    public void run(User user, ItemId item, String command) {
        world.pando.publishing().workflows().run(user, new RunCommand(item.toString(), World.EN, command, ""));
    }

    public void approve(ItemId item) {
        run(ann, item, "Submit");
        run(bob, item, "Approve");
    }

    public Publication publish(ItemId... pages) {
        return world.pando.publisher().publish(pat, PublishItems.withParts(List.of(pages)));
    }

    /** The states of its English versions, as in {@code Approved Draft}. A dash stands for none. */
    public String states(ItemId id) {
        Item item = world.draft().require(id);
        return item.versions().stream()
                .map(number -> world.draft()
                        .find(item.atVersion(number).text(SystemFields.WORKFLOW_STATE))
                        .map(Item::name)
                        .orElse("-"))
                .collect(Collectors.joining(" "));
    }

    /** What visitors get of a field, or {@code not live}. */
    public String live(ItemId id, String field) {
        return world.visitor()
                .item(id)
                .filter(Item::exists)
                .map(item -> item.text(field))
                .orElse("not live");
    }
}
