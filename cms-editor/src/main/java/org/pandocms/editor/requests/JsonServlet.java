package org.pandocms.editor.requests;

import com.fasterxml.jackson.annotation.Nulls;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import org.pandocms.core.item.Refusal;
import org.pandocms.editor.texts.Texts;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Takes a question in JSON.
 *
 * @param <Q> a record whose components must all be given
 */
public abstract class JsonServlet<Q> extends EditorServlet {
    /** Room for the longest value of a field, even if JSON escapes every character. */
    private static final int MAX_BYTES = 8 * 1024 * 1024;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .changeDefaultNullHandling(nulls -> nulls.withContentNulls(Nulls.FAIL))
            .build();

    private final Class<Q> questionType;

    protected JsonServlet(Class<Q> questionType) {
        this.questionType = questionType;
    }

    protected abstract Object answer(Q question);

    @Override
    protected final Object answer(HttpServletRequest request) throws IOException {
        return answer(read(request));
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
