package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@Tag("slow")
class WorkflowIT extends EditorJourney {
    private static final ZoneId ZONE = ZoneId.of("Europe/Copenhagen");

    private final Newsroom room = Newsroom.hire();

    @AfterEach
    void leaveTheZone() {
        browser().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", ""));
    }

    @Test
    void anArticleIsRejectedMendedApprovedScheduledAndRolledBack() {
        browser().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", ZONE.getId()));
        String name = "Rings " + room.author();
        Page article = room.article(name);

        Editor editor = Newsroom.visit(room.author(), article.editorPath());
        editor.awaitEditable();
        editor.select("Rich Text");
        editor.add("Callout");
        editor.awaitChrome("Heading");
        editor.keys("About 130 years");
        editor.click("[data-step=Submit]");
        editor.awaitWords(".stepping .changes", "Awaiting Approval", name, "Callout");
        editor.click(".stepping .primary");
        editor.awaitText("#workflow-state", "Awaiting Approval");

        Newsroom.visit(room.approver(), "/pando/tasks");
        Newsroom.open(editor, name);
        editor.click("[data-step=Reject]");
        editor.find(".stepping textarea").sendKeys("Do we have the real count?");
        editor.click(".stepping .primary");
        editor.awaitWords("#toast", "has moved to Draft");

        Newsroom.visit(room.author(), "/pando/tasks");
        Newsroom.open(editor, name);
        editor.awaitWords(".thread", room.approver(), "Do we have the real count?");
        editor.click(By.linkText("Edit on page"));
        editor.awaitEditable();
        editor.replace(By.cssSelector("main .callout h2"), "142 years");
        editor.click("[data-step=Submit]");
        editor.click(".stepping .primary");
        editor.awaitText("#workflow-state", "Awaiting Approval");

        Newsroom.visit(room.approver(), "/pando/tasks");
        Newsroom.open(editor, name);
        editor.click("[data-step=Approve]");
        editor.click(".stepping .primary");
        editor.awaitWords("#toast", "has moved to Approved");

        Newsroom.visit(room.publisher(), article.editorPath());
        editor.awaitEditable();
        editor.click("#publish");
        editor.click(".publish-side [name=when]:not(:checked)");
        ZonedDateTime time = ZonedDateTime.now(ZONE).plusSeconds(80).truncatedTo(ChronoUnit.MINUTES);
        editor.setTime(".publish-side", time.toLocalDateTime().toString());
        editor.awaitWords(".publish-side", "Copenhagen time (GMT+");
        editor.find(".publish-side textarea").sendKeys(name);
        editor.awaitWords(".publishing .primary", "Schedule");
        assertThat(editor.confirmPublish()).startsWith("Scheduled");
        editor.awaitText("#live-status", "Scheduled");
        await().atMost(Duration.ofMinutes(2))
                .until(() -> visitor().page(article.url()).status() == 200);
        assertThat(ZonedDateTime.now(ZONE)).isAfterOrEqualTo(time);
        assertThat(visitor().page(article.url()).html().select("main").text()).contains("142 years");

        Newsroom.visit("admin", "/pando/releases");
        Newsroom.open(editor, name);
        editor.press("Roll back this release");
        editor.awaitWords("#toast", "is rolled back");
        Editor.eventually(() -> editor.press("Roll back this release"));
        editor.awaitWords("#toast", "like that already");
        assertThat(visitor().page(article.url()).status()).isEqualTo(404);
        assertQuietConsole();
    }

    @Test
    void typingInAnApprovedPageStartsADraftThatTheApproverSeesBesideWhatIsLive() {
        Page article = room.article("Counting the years");
        room.run(room.author(), article, "Submit");
        room.run(room.approver(), article, "Approve");
        new Page(admin(), article.id()).published();

        Editor editor = Newsroom.visit(room.author(), article.editorPath());
        editor.awaitEditable();
        editor.replace(article.field("Title"), "Counting the");
        editor.awaitText("#workflow-state", "Draft");
        editor.keys(" rings");
        awaitValue(article, "Title", "Counting the rings");
        assertThat(article.draft().path("version").asInt()).isEqualTo(2);
        article.set("__Unpublish", "20990101T120000Z");
        room.run(room.author(), article, "Submit");

        Newsroom.visit(room.approver(), "/pando/tasks?item=" + article.id());
        editor.awaitWords(".change-dates", "Live until", "2099");
        assertThat(marked(editor, 0, "h1 del")).isEqualTo("years");
        assertThat(marked(editor, 1, "h1 ins")).isEqualTo("rings");
        editor.press("Field by field");
        editor.awaitText(".comparison-body ins", "rings");

        article.set("Title", "Slipped in");
        editor.click("[data-step=Approve]");
        editor.click(".stepping .primary");
        editor.awaitWords(".stepping .form-error", "has changed since you looked");
        assertThat(Newsroom.stateOf(article)).isEqualTo("Awaiting Approval");

        editor.press("Cancel");
        editor.awaitWords(".comparison-body ins", "Slipped");
        editor.click("[data-step=Approve]");
        editor.click(".stepping .primary");
        Editor.eventually(() -> assertThat(Newsroom.stateOf(article)).isEqualTo("Approved"));
    }

    @Test
    void tasksAreFilteredSteppedThroughAndApprovedTogether() {
        List<Page> articles = Stream.of("Alder ", "Birch ")
                .map(tree -> room.article(tree + room.author()))
                .toList();
        articles.forEach(article -> room.run(room.author(), article, "Submit"));

        Editor editor = Newsroom.visit(room.approver(), "/pando/tasks");
        editor.find(".task-filters .search input").sendKeys(room.author());
        Newsroom.open(editor, "Alder " + room.author());
        editor.keys("j");
        editor.awaitText(".desk-heading h2", "Birch " + room.author());
        editor.click(".task-group input");
        editor.click(By.xpath("//*[@class='task-footer']/button[starts-with(., 'Approve')]"));
        editor.press("Approve 2 tasks");

        editor.awaitWords("#toast", "2 tasks have moved on");
        assertThat(articles).allMatch(article -> Newsroom.stateOf(article).equals("Approved"));
    }

    @Test
    void aCommentIsPinnedMentionsSomeoneAndIsResolved() {
        Page page = cards("One");
        Editor editor = Newsroom.visit(room.author(), page.editorPath());
        editor.awaitEditable();
        editor.click("#comments-tab");
        editor.canvas().click(".card h3");
        editor.awaitWords("#comments-panel", "Pin to Heading");
        editor.find("#comments-panel textarea")
                .sendKeys("<b>Too short</b>, @" + room.approver().substring(0, 12));
        editor.awaitText("#comments-panel .mentions", room.approver());
        editor.keys(Keys.TAB, Keys.ENTER);
        editor.awaitText("#comments-panel .said", "<b>Too short</b>, @" + room.approver());
        editor.canvas().awaitChrome(".tags", "1 comment");

        Newsroom.visit(room.approver(), "/pando/tasks");
        Newsroom.open(editor, page.draft().path("name").asString());
        editor.click(".thread .pin");
        editor.awaitEditable();
        editor.awaitWords("#outline [aria-selected=true]", "One");
        editor.press("Resolve");

        editor.awaitWords("#comments-panel", "Resolved by " + room.approver());
        assertThat(room.as(room.approver()).get("/workbox").ok().text()).doesNotContain(page.id());
    }

    @Test
    void anAuthorChecksAPageOutAndHandsItToAPublisher() {
        Page page = page("Title", "Handed over");
        String name = page.draft().path("name").asString();
        Editor editor = Newsroom.visit(room.author(), page.editorPath());
        editor.awaitEditable();
        editor.press("Hand over");
        editor.find("dialog input").sendKeys(room.publisher(), Keys.ENTER);
        editor.awaitWords("#toast", "now with " + room.publisher());
        editor.command("Check out");
        editor.find("#review-state .pi-lock");

        editor.click(".rail a[href$=tasks]");
        editor.press("My locks");
        Newsroom.open(editor, name);
        editor.press("Check in");
        editor.awaitWords(".desk-rows", "You have checked nothing out.");

        Newsroom.visit(room.publisher(), "/pando/tasks");
        Newsroom.open(editor, name);
        assertThat(editor.publish()).startsWith("Published");
        assertThat(page.liveValue("Title")).isEqualTo("Handed over");
    }

    @Test
    void aTimeHoldsAcrossDaylightSavingAndOneThatIsSkippedIsRefused() {
        browser().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", ZONE.getId()));
        Page page = page("Title", "Summer");
        Editor editor = edit(page);
        editor.command("Publishing dates");
        editor.setTime(".dates-section > :nth-of-type(1)", "2035-03-25T02:30");
        editor.press("Save dates");
        editor.awaitWords(".dates .form-error", "There is no 02:30 on that day");

        editor.setTime(".dates-section > :nth-of-type(1)", "2035-03-24T08:00");
        editor.setTime(".dates-section > :nth-of-type(2)", "2035-03-26T08:00");
        editor.press("Save dates");
        awaitValue(page, "__Publish", "20350324T070000Z");
        assertThat(page.value("__Unpublish")).isEqualTo("20350326T060000Z");

        editor.click("#publish");
        editor.awaitWords(".publish-lists", "Sat 24 Mar 2035, 08:00, Copenhagen time (GMT+1)");
        editor.confirmPublish();
        editor.awaitText("#live-status", "Scheduled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void itsScreensPassAxe(String scheme) {
        Page article = room.article("Axe " + room.author());
        room.as(room.author())
                .post("/items/" + article.id() + "/comments", Map.of("text", "Look, @admin", "field", "Title"))
                .ok();
        room.run(room.author(), article, "Submit");
        KeyboardIT.prefer(List.of(
                Map.of("name", "prefers-color-scheme", "value", scheme),
                Map.of("name", "prefers-reduced-motion", "value", "reduce")));
        try {
            Editor editor = Newsroom.visit("admin", article.editorPath());
            editor.awaitEditable();
            editor.click("#comments-tab");
            KeyboardIT.assertAccessible(editor, ".entry");
            editor.click("[data-step=Approve]");
            KeyboardIT.assertAccessibleAndClose(editor, ".stepping .change");
            editor.command("Publish…");
            KeyboardIT.assertAccessibleAndClose(editor, ".publish-lists:not([aria-busy]) .change");
            editor.command("Publishing dates");
            KeyboardIT.assertAccessibleAndClose(editor, ".dates-section");
            editor.click("#workflow-state");
            KeyboardIT.assertAccessible(editor, ".thread .entry");
            editor.click(".rail a[href$=releases]");
            KeyboardIT.assertAccessible(editor, ".desk-body .change");
        } finally {
            KeyboardIT.prefer(List.of());
        }
    }

    private static String marked(Editor editor, int frame, String selector) {
        editor.find(".comparison iframe");
        browser().switchTo().frame(frame);
        try {
            return editor.find(selector).getDomProperty("textContent");
        } finally {
            browser().switchTo().defaultContent();
        }
    }
}
