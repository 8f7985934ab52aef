package org.pandocms.editor.requests;

import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.editor.signin.Author;
import org.pandocms.editor.texts.Texts;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Takes a POST from the editor's own page. A refusal is answered with its status and its sentence as plain text.
 *
 * @param <Q> a record whose components must all be given
 */
public abstract class JsonServlet<Q> extends HttpServlet {
    /** Room for the longest value of a field, even if JSON escapes every character. */
    private static final int MAX_BYTES = 8 * 1024 * 1024;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL))
            .build();

    @Inject
    protected Author author;

    private final Class<Q> questionType;

    protected JsonServlet(Class<Q> questionType) {
        this.questionType = questionType;
    }

    protected abstract Object answer(Q question);

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            if (!author.isProvedBy(request.getHeader("Pando-Token"))) {
                throw new RequestRefusal(Refusal.Kind.DENIED, Texts.of("refused.forged")).exception();
            }
            byte[] answer = JSON.writeValueAsBytes(answer(read(request)));
            response.setContentType("application/json");
            response.getOutputStream().write(answer);
        } catch (RefusedException e) {
            response.setStatus(e.refusal().kind().status());
            if (e.refusal().kind() == Refusal.Kind.BUSY) {
                response.setHeader("Retry-After", "2");
            }
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter().write(e.refusal().message());
        }
    }

    private Q read(HttpServletRequest request) throws IOException {
        byte[] body = request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            throw new RequestRefusal(Refusal.Kind.TOO_LARGE, Texts.of("refused.largeRequest", MAX_BYTES)).exception();
        }
        try {
            return Optional.ofNullable(JSON.readValue(body, questionType)).orElseThrow(RequestRefusal::unreadable);
        } catch (JacksonException e) {
            throw RequestRefusal.unreadable();
        }
    }
}
