package org.pandocms.web.rest;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.stream.Collectors;
import org.pandocms.core.item.Refusal;
import org.pandocms.web.http.RequestRefusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.LogicalType;

/** Reads and writes records as JSON. Reading is strict, so that a misspelt property is never passed over. */
@Provider
@ApplicationScoped
@Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
@Produces({MediaType.APPLICATION_JSON, Problem.MEDIA_TYPE})
public class JsonBodies implements MessageBodyReader<Record>, MessageBodyWriter<Record> {
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_BYTES_WITHOUT_TOKEN = 16 << 10;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Integer, CoercionAction.Fail))
            .build();

    @Inject
    Caller caller;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        int limit = caller.isKnown() ? MAX_BYTES : MAX_BYTES_WITHOUT_TOKEN;
        byte[] bytes = body.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw new RequestRefusal.BodyTooLarge(limit).exception();
        }
        try {
            return Inputs.required("A JSON object", JSON.readValue(bytes, type));
        } catch (JacksonException e) {
            throw new RequestRefusal.Malformed(explain(e)).exception();
        }
    }

    /** Reads a body that has come as a part of another, just as strictly. */
    public static <T> T convert(Object part, Class<T> type) {
        try {
            return JSON.readValue(JSON.writeValueAsBytes(part), type);
        } catch (JacksonException e) {
            throw new RequestRefusal.Malformed(explain(e)).exception();
        }
    }

    private static String explain(JacksonException e) {
        String property = e.getPath().stream()
                .map(step -> requireNonNullElse(step.getPropertyName(), String.valueOf(step.getIndex())))
                .collect(Collectors.joining("."));
        if (e instanceof UnrecognizedPropertyException unknown) {
            return "There is no property " + Refusal.quote(property) + ". These are known: "
                    + unknown.getKnownPropertyIds() + ".";
        } else if (e instanceof DatabindException) {
            return property.isEmpty()
                    ? "The body must be one JSON object."
                    : Refusal.quote(property) + " has the wrong type of value."
                            + (e instanceof MismatchedInputException wrong && String.class.equals(wrong.getTargetType())
                                    ? " It must be a string."
                                    : "");
        }
        return "The body is not valid JSON: " + e.getOriginalMessage().replaceFirst("(?s) \\(start marker.*", "");
    }

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public void writeTo(
            Record value,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        body.write(JSON.writeValueAsBytes(value));
    }
}
