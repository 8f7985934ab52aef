package org.pandocms.description;

import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.jackson.ModelResolver;
import io.swagger.v3.core.util.ObjectMapperFactory;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Schema;
import jakarta.ws.rs.core.EntityPart;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Makes the schemas of records, where JSpecify's annotations say what may be null, and of uploads. */
final class Schemas extends ModelResolver {
    Schemas(SchemaNames names) {
        super(ObjectMapperFactory.createJson(), names);
    }

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> next) {
        JavaType type = objectMapper().constructType(annotated.getType());
        if (type.isTypeOrSubTypeOf(InputStream.class) || type.isTypeOrSubTypeOf(EntityPart.class)) {
            return new BinarySchema();
        }
        if (type.isRecordType() && annotated.isSchemaProperty()) {
            // Or the description of one property would become that of the record, wherever it is used.
            annotated.setCtxAnnotations(new Annotation[0]);
        }
        Schema<?> schema = super.resolve(annotated, context, next);
        Schema<?> model = type.isRecordType() ? context.getDefinedModels().get(_typeName(type)) : null;
        if (model != null && model.getProperties() != null) {
            for (RecordComponent component : type.getRawClass().getRecordComponents()) {
                String name = component.getName();
                Schema<?> property = model.getProperties().get(name);
                boolean required =
                        model.getRequired() != null && model.getRequired().contains(name);
                if (property != null) {
                    model.addProperty(name, withNulls(described(property, component), component, required));
                }
            }
        }
        return schema;
    }

    /** What is said of a property belongs to it alone, and not to the entries of its list. */
    private static Schema<?> described(Schema<?> property, RecordComponent component) {
        var said = component.getAccessor().getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        if (said == null) {
            return property;
        }
        Schema<?> entries = property.getItems();
        if (entries != null) {
            entries.setDescription(null);
            entries.setExample(null);
            entries.setExampleSetFlag(false);
        }
        return said.description().isEmpty() ? property : opened(property).description(said.description());
    }

    private static Schema<?> withNulls(Schema<?> property, RecordComponent component, boolean required) {
        if (property.getAdditionalProperties() instanceof Schema<?> values
                && component.getAnnotatedType() instanceof AnnotatedParameterizedType map
                && map.getAnnotatedActualTypeArguments()[1].isAnnotationPresent(Nullable.class)) {
            property.setAdditionalProperties(opened(values).nullable(true));
        }
        // What a request must have is nullable in Java only so that the resource can say that it is missing.
        return !required && component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                ? opened(property).nullable(true)
                : property;
    }

    /** A reference can have no other keyword beside it, so it is wrapped. */
    private static Schema<?> opened(Schema<?> schema) {
        return schema.get$ref() == null ? schema : new Schema<>().addAllOfItem(new Schema<>().$ref(schema.get$ref()));
    }
}
