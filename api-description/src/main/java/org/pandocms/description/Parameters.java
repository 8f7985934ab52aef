package org.pandocms.description;

import com.fasterxml.jackson.annotation.JsonView;
import io.swagger.v3.jaxrs2.DefaultParameterExtension;
import io.swagger.v3.jaxrs2.ResolvedParameter;
import io.swagger.v3.jaxrs2.ext.OpenAPIExtension;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.core.EntityPart;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Reads parameters as Pando's resources declare them: as strings, and often in the package-private fields of a bean. */
final class Parameters extends DefaultParameterExtension {
    @Override
    public ResolvedParameter extractParameters(
            List<Annotation> annotations,
            Type type,
            Set<Type> skipped,
            Components components,
            Consumes ofClass,
            Consumes ofMethod,
            boolean mayBeBody,
            JsonView view,
            Iterator<OpenAPIExtension> chain) {
        if (annotations.stream().noneMatch(BeanParam.class::isInstance)) {
            ResolvedParameter found = super.extractParameters(
                    annotations, type, skipped, components, ofClass, ofMethod, mayBeBody, view, chain);
            found.parameters.forEach(Parameters::typeByDefault);
            return found;
        }
        var all = new ResolvedParameter();
        for (Class<?> bean = constructType(type).getRawClass(); bean != null; bean = bean.getSuperclass()) {
            for (Field field : bean.getDeclaredFields()) {
                ResolvedParameter found = extractParameters(
                        List.of(field.getAnnotations()),
                        field.getGenericType(),
                        skipped,
                        components,
                        ofClass,
                        ofMethod,
                        mayBeBody && field.isAnnotationPresent(FormParam.class),
                        view,
                        chain);
                all.parameters.addAll(found.parameters);
                all.formParameters.addAll(found.formParameters);
            }
        }
        return all;
    }

    @Override
    protected boolean shouldIgnoreClass(Class<?> type) {
        return type != EntityPart.class && super.shouldIgnoreClass(type);
    }

    /** Resources parse numbers and flags themselves, to name what is wrong. The default shows which a string is. */
    private static void typeByDefault(Parameter parameter) {
        Schema<?> schema = parameter.getSchema();
        if (schema == null || schema.getEnum() != null || !(schema.getDefault() instanceof String text)) {
            return;
        }
        if (text.matches("true|false")) {
            parameter.setSchema(new BooleanSchema()._default(Boolean.valueOf(text)));
        } else if (text.matches("[0-9]{1,9}")) {
            parameter.setSchema(new IntegerSchema()._default(Integer.valueOf(text)));
        }
    }
}
