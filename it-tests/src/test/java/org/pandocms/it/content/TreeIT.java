package org.pandocms.it.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

class TreeIT extends ContentJourney {

    @Test
    void aLargeFolderComesInPagesAndEveryScreenHasItsAddress() {
        Page folder = folder();
        admin().post(
                        "/batch",
                        Map.of(
                                "actions",
                                IntStream.range(100, 220)
                                        .mapToObj(each -> Map.of(
                                                "action",
                                                "create",
                                                "with",
                                                Map.of(
                                                        "parent",
                                                        folder.id(),
                                                        "name",
                                                        "Item " + each,
                                                        "template",
                                                        TEASER)))
                                        .toList()))
                .ok();
        Page late = at(folder.path() + "/Item 210");
        Page early = at(folder.path() + "/Item 150");
        open(late);

        editor.find(node(late) + "[aria-current=true] [aria-label='Never published']");
        assertThat(browser().findElements(By.cssSelector(node(early)))).isEmpty();
        editor.click(By.xpath("//*[@role='treeitem'][.='Show earlier (100)']"));
        editor.click(node(early));
        awaitOpen("Item 150");
        editor.click("#side a[href$='tab=links']");
        editor.awaitWords("#side", "Nothing links to this.");
        assertAccessible();

        browser().navigate().refresh();
        editor.awaitWords("#side", "Nothing links to this.");
        browser().navigate().back();
        browser().navigate().back();
        awaitOpen("Item 210");
        assertQuietConsole();
    }

    @Test
    void itemsAreFoundByIdPathAddressAndNameAndAmongFavourites() {
        Page cabin = at("/content/Aspen/Home/Cabins/Star Cabin");
        Page teaser = make(folder().id(), "Favourite", TEASER);
        open(teaser);
        editor.click("#screen [aria-label=Favourite]");

        for (String typed : List.of(
                cabin.id().toUpperCase(Locale.ROOT),
                "/sitecore/content/aspen/home/cabins/star cabin",
                cabin.url(),
                "star cabin")) {
            editor.find("#tree-search input").sendKeys(typed);
            editor.click(By.xpath("//*[@id='tree-hits']//*[@role='option'][.='Star Cabin/content/Aspen/Home/Cabins']"));
            awaitOpen("Star Cabin");
            editor.click("#favourites");
            choose("Favourite");
            awaitOpen("Favourite");
        }
        editor.command("Star Cabin");
        editor.click("#edit-on-page:not([hidden])");
        editor.awaitEditable();
        editor.command("Open in the content editor");
        awaitOpen("Star Cabin");
    }

    @Test
    void theKeyboardAndTheMouseMoveRenameAndDeleteSeveralAtOnce() {
        Page folder = folder();
        Page a = make(folder.id(), "A", TEASER);
        Page b = make(folder.id(), "B", TEASER);
        Page c = make(folder.id(), "C", FOLDER);
        open(folder);

        editor.click(node(a));
        awaitOpen("A");
        editor.chord(Keys.ALT, Keys.ARROW_DOWN);
        awaitChildren(folder, "B", "A", "C");
        editor.find(node(b) + " + " + node(a));
        editor.keys(Keys.ARROW_UP, Keys.F2);
        write("Name", "Bee");
        confirm();
        editor.awaitWords(node(b), "Bee");

        new Actions(browser())
                .keyDown(Keys.CONTROL)
                .click(editor.find(node(a)))
                .keyUp(Keys.CONTROL)
                .perform();
        editor.dragInto(node(a), node(c));
        Editor.eventually(() -> assertThat(childrenOf(c)).containsExactlyInAnyOrder("A", "Bee"));
        editor.undo();
        awaitChildren(folder, "Bee", "A", "C");

        editor.find(node(a) + " + " + node(c));
        editor.click(node(b));
        new Actions(browser())
                .keyDown(Keys.SHIFT)
                .click(editor.find(node(a)))
                .keyUp(Keys.SHIFT)
                .contextClick()
                .perform();
        choose("Delete");
        awaitChildren(folder, "C");
        awaitOpen(folder.draft().path("name").asString());
        editor.click("#bin");
        editor.click(By.xpath("//tr[contains(., '" + folder.path() + "/Bee')]//button[.='Restore']"));
        awaitChildren(folder, "Bee", "C");
        assertAccessible();
    }

    @Test
    void aLiveItemThatIsDeletedCanBeTakenOffUnlessItIsBack() {
        Page bike = make(folder().id(), "Bike", TEASER);
        admin().post("/releases", Map.of("items", List.of(bike.id()))).ok();
        open(bike);
        editor.awaitWords(".top-bar", "Live");

        menu("Delete");
        editor.awaitWords("#still-live", "Bike is still live");
        editor.click("#toast button");
        waiting().until(page -> page.findElements(By.id("still-live")).isEmpty());
        editor.click(node(bike));
        awaitOpen("Bike");
        editor.awaitWords(".top-bar", "Live");

        menu("Delete");
        editor.press("Take it off the site");
        editor.awaitWords("#still-live", "Bike is off the site.");

        assertThat(admin().get("/items/" + bike.id() + "?state=live").status()).isEqualTo(404);
    }

    @Test
    void aSiteOffersItsOwnParts() {
        open(at("/system/Sites/Aspen"));

        menu("New item…");

        editor.awaitWords("dialog", "Redirect map");
        assertThat(editor.find("dialog").getText()).contains("Route", "Feed", "Alias");
    }
}
