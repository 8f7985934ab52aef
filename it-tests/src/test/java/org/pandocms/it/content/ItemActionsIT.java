package org.pandocms.it.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

@Tag("slow")
class ItemActionsIT extends ContentJourney {

    @Test
    void itemsAreInsertedCopiedSortedRetypedAndThinnedOut() {
        Page folder = folder();
        Page other = folder();
        Page b = make(folder.id(), "B", TEASER, "Heading", "Kept");
        Page type = type("Heading:Single-Line Text");
        make(b.id(), "Inner", FOLDER);
        open(b);

        menu("New item after");
        write("Name", "A");
        confirm();
        awaitOpen("A");
        menu("Duplicate");
        awaitOpen("A 2");
        awaitChildren(folder, "B", "A", "A 2");
        menu("Copy to");
        pick(other.path(), other);
        confirm();
        awaitChildren(other, "A 2");

        open(folder);
        menu("Sort");
        confirm();
        awaitChildren(folder, "A", "A 2", "B");
        open(b);
        menu("Change content type");
        pick(type.draft().path("name").asString(), type);
        confirm();
        assertThat(b.draft().path("templateId").asString()).isEqualTo(type.id());
        editor.awaitWords("#screen .facts", "Type ");
        assertThat(editor.control("Heading").getDomProperty("value")).isEqualTo("Kept");

        menu("More", "Delete all but this");
        awaitChildren(folder, "B");
        menu("More", "Move its children up");
        awaitChildren(folder, "B", "Inner");
        menu("Move to");
        pick(other.path(), other);
        confirm();
        awaitChildren(folder, "Inner");
    }

    @Test
    void aLinkedCopyShowsItsNoticesAndCanBeUnlinked() {
        Page source = make(folder().id(), "Original", TEASER, "Heading", "Theirs");
        Page target = folder();
        open(source);
        menu("Make a linked copy");
        pick(target.path(), target);
        confirm();
        editor.awaitWords("#screen .facts", "Linked copy of");
        Page copy = at(target.path() + "/Original");
        editor.find(node(copy) + " [aria-label='Linked copy']");

        editor.fill("Heading", "Mine");
        awaitValue(copy, "Heading", "Mine");
        source.set("Heading", "Newer");
        editor.press("Take the change");
        awaitValue(copy, "Heading", "Newer");
        menu("More", "How it follows");
        editor.click("dialog [value=ASK]");
        confirm();
        assertThat(admin().get("/items/" + source.id() + "/clones")
                        .json()
                        .at("/items/0/policy")
                        .asString())
                .isEqualTo("ask");
        menu("More", "Unlink from its original");
        Editor.eventually(
                () -> assertThat(copy.draft().path("sourceId").isNull()).isTrue());
    }

    @Test
    void aStarterShowsWhatItWouldBringBeforeItDoes() {
        Page starter = make("/templates/Branches", unique("Starter"), SystemIds.BRANCH_TEMPLATE.toString());
        Page top = make(starter.id(), "$name", TEASER);
        Page folder = folder().set("__Masters", starter.id());
        open(folder);
        editor.click("#insert");
        write("Name", "Made");
        editor.click(By.xpath("//label[contains(., 'Keep it linked')]"));
        confirm();
        editor.awaitWords("#screen .facts", "Linked to the starter");
        make(top.id(), "Later", FOLDER);

        editor.click("#screen .facts .text-link");
        awaitOpen(starter.draft().path("name").asString());
        menu("More", "Update what was made");
        editor.awaitWords("dialog", folder.path() + "/Made", "The item Later");
        confirm();
        awaitChildren(at(folder.path() + "/Made"), "Later");
    }

    @Test
    void historyUndoesAndVersionsCompareAndRestore() {
        Page item = make(folder().id(), "Teaser", TEASER, "Heading", "First words")
                .set("Text", "Mistake")
                .set("Heading", "Second words");
        open(item);
        editor.click(By.xpath("//*[@class='happening'][contains(., 'Mistake')]//button"));
        awaitValue(item, "Text", "");

        editor.click("#side a[href$='tab=versions']");
        editor.press("Keep the draft as a version");
        editor.awaitWords("#screen .facts", "Version 2");
        editor.fill("Heading", "Third words");
        awaitValue(item, "Heading", "Third words");
        editor.press("Compare");
        editor.awaitText("dialog del", "Second");
        confirm();
        editor.press("Restore");
        awaitValue(item, "Heading", "Second words");
        editor.awaitWords("#side", "Version 3");
        editor.press("Remove");
        Editor.eventually(() -> assertThat(editor.find("#side").getText())
                .doesNotContain("Version 1")
                .contains("Version 2"));
    }

    @Test
    void deletingWhatIsLinkedToAsksAboutTheLinks() {
        Page folder = folder();
        Page old = make(folder.id(), "Old", TEASER);
        Page other = make(folder.id(), "Other", TEASER);
        Page user = make(folder.id(), "User", type("Uses:Droptree").id(), "Uses", old.path());
        open(old);
        editor.click("#side a[href$='tab=links']");
        editor.awaitWords("#side", "Used by", "User", "Uses");

        editor.click(node(old));
        editor.keys(Keys.DELETE);
        editor.awaitWords("dialog", "One other item links here.");
        editor.click("dialog [value=repoint]");
        editor.click("dialog .primary");
        pick(other.path(), other);
        confirm();
        awaitChildren(folder, "Other", "User");
        assertThat(user.value("Uses")).containsIgnoringCase(other.id());
    }

    @Test
    void anyItemIsPublishedAndLockedFromItsForm() {
        Page item = make(folder().published().id(), "Teaser", TEASER, "Heading", "Draft");
        open(item);
        editor.fill("Heading", "Live");
        assertThat(editor.publish()).contains("Published");
        assertThat(item.liveValue("Heading")).isEqualTo("Live");
        editor.awaitText("#live-status", "Live");
        menu("Publishing", "Check out");
        editor.find(node(item) + " [aria-label='Locked: admin']");
        menu("Publishing", "Check in");
        editor.awaitWords("#toast", "Others can change this item again.");
    }

    @Test
    void theMenuIsMadeOfItemsAndExtensionsAddToIt() {
        String commands = "/system/Settings/Content Editor Commands";
        Page button = make(commands, "Name it", "/templates/System/Editor/Button", "Fields", "__Display name");
        Page item = page("Title", "Signed");
        try {
            open(item);
            menu("Name it");
            editor.fill("__Display name", "Shown");
            confirm();
            awaitOpen("Shown");
            editor.click("#search");
            editor.find(".palette input").sendKeys("sign");
            editor.find(".palette .pi-bolt");
        } finally {
            admin().send("DELETE", "/-/api/v1/items/" + button.id(), new byte[0])
                    .ok();
        }
    }

    @Test
    void layoutDetailsChangeEachLayerByItself() {
        Page page = page("Title", "Layers").showing("Teaser");
        Page words = page.content("Teaser", "Heading", "Words");
        open(page);
        menu("Layout details");
        editor.press("Add component");
        pick("Teaser", at("/layout/Renderings/Starter/Teaser"));
        confirm();
        editor.press("Teaser");
        write("Content (datasource)", words.path());
        editor.fill("Anchor", "top");
        confirm();
        editor.click("[aria-label='Move Teaser up']");
        awaitComponents(page, "Teaser", "Page Intro");
        assertThat(page.value("__Renderings")).containsIgnoringCase(words.id()).contains("Anchor=top");
        assertAccessible();

        editor.press("English only");
        editor.awaitWords("dialog tbody tr", "Inherited");
        editor.click("[aria-label='Remove Teaser']");
        awaitComponents(page, "Page Intro");
        assertThat(page.value("__Renderings")).containsIgnoringCase(words.id());
        editor.press("Reset this layer");
        awaitComponents(page, "Teaser", "Page Intro");
    }

    @Test
    void theBuilderInheritsNarrowsAndAsksBeforeItLosesValues() {
        Page base = type("Colour:Single-Line Text", "Size:Single-Line Text");
        Page type = type("Price:Single-Line Text");
        Page item = make(folder().id(), "Chair", type.id(), "Price", "ask us");
        open(type);
        editor.press("Inherit from");
        pick(base.draft().path("name").asString(), base);
        confirm();
        select("Field type", "Number");
        browser().navigate().refresh();
        editor.press("Save content type");
        editor.awaitWords(".builder-bar .form-error", "would lose one value", "ask us");
        editor.press("Change it all the same");

        editor.click(By.xpath("//*[@class='inherited-fields']//label[.='Size']"));
        editor.find(".inheritance path");
        assertAccessible();
        editor.press("Save content type");
        editor.find(".builder-bar[hidden]");
        editor.press("Default values");
        editor.fill("Colour", "Red");
        awaitValue(item, "Colour", "Red");
        open(item);
        assertThat(browser().findElements(By.cssSelector(".item-form .field-label")))
                .extracting(WebElement::getText)
                .containsExactlyInAnyOrder("Price", "Colour");
    }

    @Test
    void aBulkEditIsPreviewedAppliedAndUndoneAsOne() {
        Page folder = folder();
        Page one = make(folder.id(), "One", TEASER, "Heading", "Oak chair", "Text", "=oak");
        Page two = make(one.id(), "Two", TEASER, "Heading", "Oak table");
        open(folder);
        menu("Bulk edit");
        select("Which items", "Everything below it");
        editor.awaitWords("#screen", "2 items: One, Two");
        assertThat(downloaded(() -> editor.press("Download as CSV"))).contains("\"Oak table\"", "\"'=oak\"");

        editor.press("Find and replace");
        write("Find", "oak");
        write("Replace with", "Elm");
        editor.press("Preview");
        editor.awaitWords(".bulk-preview", "2 changed items", "Elm");
        assertAccessible();
        assertThat(two.value("Heading")).isEqualTo("Oak table");
        editor.press("Apply");
        awaitValue(two, "Heading", "Elm table");
        editor.undo();
        awaitValue(one, "Heading", "Oak chair");
        assertThat(two.value("Heading")).isEqualTo("Oak table");

        editor.press("Set a field");
        select("Field", "Text");
        editor.fill("Text", "Same");
        editor.press("Preview");
        editor.press("Apply");
        awaitValue(two, "Text", "Same");
    }

    @Test
    void aContentTypeCountsAsChangedOnceAFieldOfItIs() {
        Page type = type("Price:Single-Line Text");
        admin().post("/releases", Map.of("items", List.of(type.id()), "subtree", true))
                .ok();
        open(type);
        editor.find("#live-status[data-status=LIVE]");
        select("Field type", "Number");
        editor.press("Save content type");

        editor.awaitWords("#live-status[data-status=CHANGED]", "Changed");
    }

    @Test
    void anItemWhoseNameIsTakenIsRestoredSomewhereElse() {
        Page folder = folder();
        Page elsewhere = folder();
        open(make(folder.id(), "Twin", TEASER));
        menu("Delete");
        awaitChildren(folder);
        awaitOpen(folder.draft().path("name").asString());
        make(folder.id(), "Twin", TEASER);

        editor.click("#bin");
        editor.click(By.xpath("//tr[contains(., '" + folder.path() + "/Twin')]//button[.='Restore']"));
        pick(elsewhere.path(), elsewhere);
        confirm();

        awaitChildren(elsewhere, "Twin");
    }

    @Test
    void theWizardCopiesAComponentWithAContentTypeOfItsOwn() {
        String name = unique("Teaser");
        Page teaser = at("/layout/Renderings/Starter/Teaser");
        open(teaser);
        editor.command("New component");
        write("Name", name);
        editor.press("Copy of another");
        editor.awaitWords("dialog", "The component to copy", "Teaser");
        confirm();

        editor.find("#made");
        assertThat(at("/layout/Renderings/Project/" + name).value("Datasource Template"))
                .isEqualTo("/templates/Project/" + name);
    }
}
