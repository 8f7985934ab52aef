package org.pandocms.it.bench;

import java.util.List;
import java.util.stream.IntStream;

/** One component of the page that every server in {@link PagesBenchmark} shows. */
record Teaser(int number) {
    static final List<Teaser> ALL =
            IntStream.rangeClosed(1, 20).mapToObj(Teaser::new).toList();
    static final String PAGE_TITLE = "Twenty teasers";
    static final String LINKED_PAGE = "details";

    String heading() {
        return "Teaser number " + number;
    }

    /** Long enough to bring the page to 10 KB. */
    String text() {
        return "This is paragraph " + number + " of the page. A grove of quaking aspens can be one single tree, whose"
                + " stems all rise from the same roots. Each stem lives for about a century, while the roots go on for"
                + " thousands of years and send up new shoots after every fire. In autumn the whole grove turns gold in"
                + " the same week, which is how a walker can tell where one tree ends and the next begins.";
    }

    String linkText() {
        return "More about " + number;
    }

    /** What the view {@code bench-teaser.html} makes of it. */
    String html() {
        return """
                <section class="teaser">
                  <h2>%s</h2>
                  <p>%s</p>
                  <a href="/%s">%s</a>
                </section>""".formatted(heading(), text(), LINKED_PAGE, linkText());
    }
}
