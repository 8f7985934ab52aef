package org.pandocms.editor.publishing;

import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.function.Function;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Gives a page's publishing dates. They are saved as any other edit is. */
@WebServlet("/pando/api/dates")
public class DatesServlet extends JsonServlet<ItemQuestion> {
    /** Times are in UTC, and empty for none. */
    record Dates(
            boolean never,
            String from,
            String until,
            int version,
            boolean hidden,
            String versionFrom,
            String versionUntil) {}

    public DatesServlet() {
        super(ItemQuestion.class);
    }

    @Override
    protected Object answer(ItemQuestion question) {
        Item item = question.read(author);
        Function<ItemId, String> time = field ->
                RawDates.parseReal(item.text(field)).map(Instant::toString).orElse("");
        return new Dates(
                item.isOn(SystemFields.NEVER_PUBLISH),
                time.apply(SystemFields.PUBLISH_FROM),
                time.apply(SystemFields.PUBLISH_TO),
                item.version(),
                item.text(SystemFields.HIDE_VERSION).equals("1"),
                time.apply(SystemFields.VALID_FROM),
                time.apply(SystemFields.VALID_TO));
    }
}
