package org.pandocms.editor.admin;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;

/** Does what changes no item. The answer is a secret, or the id of the task or the delivery. */
@WebServlet("/pando/api/admin/operate")
public class OperationServlet extends JsonServlet<OperationServlet.Request> {
    enum Operation {
        RUN_TASK,
        RETRY,
        TEST_WEBHOOK,
        SHOW_SECRET
    }

    record Request(Operation operation, String id) {}

    @Inject
    Pando pando;

    public OperationServlet() {
        super(Request.class);
    }

    @Override
    protected Object answer(Request request) {
        User user = author.user();
        String id = request.id();
        return switch (request.operation()) {
            case RUN_TASK ->
                pando.tasks().runNow(user, RequestRefusal.id(id)).id().toString();
            case RETRY -> String.valueOf(pando.outbox().retry(user, number(id)).id());
            case TEST_WEBHOOK ->
                String.valueOf(pando.outbox().test(user, RequestRefusal.id(id)).id());
            case SHOW_SECRET -> pando.outbox().secret(user, RequestRefusal.id(id));
        };
    }

    private static long number(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw RequestRefusal.unreadable();
        }
    }
}
