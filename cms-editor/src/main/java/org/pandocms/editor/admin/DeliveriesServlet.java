package org.pandocms.editor.admin;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.outbox.Delivery;
import org.pandocms.editor.requests.JsonServlet;

/** Gives one page of the delivery log. */
@WebServlet("/pando/api/admin/deliveries")
public class DeliveriesServlet extends JsonServlet<DeliveriesServlet.Question> {
    record Question(boolean failedOnly, int offset, int limit) {}

    record Log(int total, List<Row> rows) {}

    record Row(
            String id,
            Delivery.Kind kind,
            String event,
            String name,
            String target,
            Delivery.State state,
            int attempts,
            String result,
            String detail,
            Instant created,
            @Nullable Instant nextTry) {}

    @Inject
    Pando pando;

    public DeliveriesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Listing<Delivery> page =
                pando.outbox().log(author.user(), question.failedOnly(), question.offset(), question.limit());
        return new Log(
                page.total(),
                page.items().stream()
                        .map(each -> new Row(
                                String.valueOf(each.id()),
                                each.kind(),
                                each.event(),
                                each.name(),
                                each.target(),
                                each.state(),
                                each.attempts(),
                                each.result(),
                                each.detail(),
                                each.created(),
                                each.nextTry()))
                        .toList());
    }
}
