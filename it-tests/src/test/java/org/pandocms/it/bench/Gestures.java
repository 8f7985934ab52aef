package org.pandocms.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.pandocms.it.bench.Stopwatch.Span;
import org.pandocms.it.editor.Canvas;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.LongPage;

/** What an author does to one teaser of the open page, in this order. The server is asked whether each edit arrived. */
record Gestures(Editor editor, Stopwatch stopwatch, LongPage page) {
    /** The spans of one round. */
    record Round(Span chromes, Span panel, Span save, Span moveShown, Span move, Span gallery, Span insert) {}

    /** The page has its 50 teasers again afterwards. Two rounds in a row must take different teasers. */
    Round on(int teaser) {
        List<Span> select = stopwatch.time(clickOn(page.heading(teaser)), "pointerdown", "chromes", "panel");
        Span save = save(teaser);
        List<Span> move = move();
        Span gallery = stopwatch
                .time(() -> editor.click("#add-component"), "click", "gallery")
                .get(0);
        return new Round(select.get(0), select.get(1), save, move.get(0), move.get(1), gallery, insert());
    }

    /** Leaving the field saves it at once, and selects its component. */
    private Span save(int teaser) {
        String before = page.storedHeading(teaser);
        editor.keys("s");
        Span span = stopwatch
                .time(() -> editor.keys(Keys.ESCAPE), "keydown Escape", "saved")
                .get(0);
        assertThat(page.storedHeading(teaser)).hasSize(before.length() + 1);
        return span;
    }

    private List<Span> move() {
        String uid = editor.selected();
        int before = page.storedOrder().indexOf(uid);
        By button = Canvas.chrome(before == 0 ? "[data-command=down]" : "[data-command=up]");
        List<Span> spans = stopwatch.time(clickOn(button), "click", "reordered", "moved");
        assertThat(page.storedOrder().indexOf(uid)).isEqualTo(Math.abs(before - 1));
        return spans;
    }

    /** From the gallery, which is open. */
    private Span insert() {
        editor.keys("teaser");
        Span span = stopwatch
                .time(() -> editor.keys(Keys.ENTER), "keydown Enter", "inserted")
                .get(0);
        assertThat(page.storedOrder()).hasSize(LongPage.TEASERS + 1).contains(editor.selected());
        stopwatch.time(clickOn(Canvas.chrome("[data-command=remove]")), "click", "removed");
        return span;
    }

    /** The pointer goes there first, as an author's does. */
    private Runnable clickOn(By target) {
        editor.canvas().over(target, 0.5, 0.5).perform();
        return new Actions(editor.browser()).click()::perform;
    }
}
