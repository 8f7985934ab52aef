package org.pandocms.description;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JavaType;
import io.swagger.v3.core.jackson.TypeNameResolver;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Gives each class the shortest name that no other has: {@code Field}, else {@code ItemField}, else its full name. */
final class SchemaNames extends TypeNameResolver {
    private static final List<Function<Class<?>, String>> SHORT_FORMS =
            List.of(SchemaNames::shortName, SchemaNames::withOwner);

    private final Set<Class<?>> known;
    private final Set<Class<?>> asked = new HashSet<>();

    /** A class that is not known gets its full name. */
    SchemaNames(Set<Class<?>> known) {
        this.known = known;
    }

    Set<Class<?>> asked() {
        return Set.copyOf(asked);
    }

    /** Without the ending that only tells Java classes apart. */
    static String shortName(Class<?> type) {
        return type.getSimpleName().replaceFirst("(?<=.)(Json|Resource)$", "");
    }

    @Override
    protected String getNameOfClass(Class<?> type) {
        asked.add(type);
        return SHORT_FORMS.stream()
                .map(form -> form.apply(type))
                .filter(name -> known.contains(type)
                        && known.stream().noneMatch(other -> !other.equals(type) && couldBeNamed(other, name)))
                .findFirst()
                .orElse(type.getName().replace('$', '.'));
    }

    /** {@code Listing<ItemJson>} is {@code ItemListing}. */
    @Override
    protected String nameForGenericType(JavaType type, Set<Options> options) {
        return type.getBindings().getTypeParameters().stream()
                        .map(argument -> StringUtils.capitalize(nameForType(argument, options)))
                        .collect(joining())
                + nameForClass(type, options);
    }

    private static boolean couldBeNamed(Class<?> type, String name) {
        return SHORT_FORMS.stream().anyMatch(form -> form.apply(type).equals(name));
    }

    private static String withOwner(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        String owner = outer == null
                ? StringUtils.capitalize(StringUtils.substringAfterLast(type.getPackageName(), "."))
                : shortName(outer);
        return owner + shortName(type);
    }
}
