package org.pandocms.it.rights;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.pandocms.it.harness.Checkout;
import tools.jackson.databind.JsonNode;

/** Finds every way into Pando in what was built, and says which of them a table lacks. */
final class Doorways {
    private Doorways() {}

    /** A route of the API by its description, a servlet or page by its mapping, and an editor's action by the type of its request. */
    static List<String> missingFrom(List<Door> table, JsonNode description) throws IOException {
        var missing = new ArrayList<String>();
        description
                .path("paths")
                .forEachEntry((path, methods) -> methods.propertyNames().forEach(method -> {
                    if (table.stream()
                            .noneMatch(door -> door.method().equalsIgnoreCase(method)
                                    && door.path().matches("/-/api/v1" + path.replaceAll("\\{\\w+}", "[^/]+")))) {
                        missing.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    }
                }));
        for (JavaClass servlet : new ClassFileImporter()
                .importPaths(
                        Checkout.ROOT.resolve("cms-web/target/classes"),
                        Checkout.ROOT.resolve("cms-editor/target/classes"))) {
            servlet.tryGetAnnotationOfType("jakarta.servlet.annotation.WebServlet")
                    .ifPresent(mapping -> Stream.of("value", "urlPatterns")
                            .flatMap(
                                    key -> Stream.of((Object[]) mapping.get(key).orElse(new String[0])))
                            .forEach(pattern -> check(table, pattern.toString(), actionsOf(servlet), missing)));
        }
        Jsoup.parse(Checkout.ROOT.resolve("cms-editor/target/classes/META-INF/web-fragment.xml"))
                .select("servlet-mapping url-pattern")
                .eachText()
                .forEach(pattern -> check(table, pattern, List.of(), missing));
        return missing;
    }

    private static void check(List<Door> table, String pattern, List<String> actions, List<String> missing) {
        List<Door> doors = table.stream()
                .filter(door -> pattern.endsWith("*")
                        ? door.path().startsWith(pattern.replace("*", ""))
                        : door.path().equals(pattern))
                .toList();
        if (doors.isEmpty()) {
            missing.add(pattern);
        }
        actions.stream()
                .filter(action -> doors.stream().noneMatch(door -> door.body().contains(":'" + action + "'")))
                .forEach(action -> missing.add(pattern + " " + action));
    }

    private static List<String> actionsOf(JavaClass servlet) {
        if (servlet.getRawSuperclass()
                .filter(parent -> parent.getSimpleName().equals("JsonServlet"))
                .isEmpty()) {
            return List.of();
        }
        var question =
                (Class<?>) ((ParameterizedType) servlet.reflect().getGenericSuperclass()).getActualTypeArguments()[0];
        return Stream.of(question.getRecordComponents())
                .map(RecordComponent::getType)
                .flatMap(Doorways::choicesOf)
                .toList();
    }

    private static Stream<String> choicesOf(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants()).map(String::valueOf);
        }
        return Stream.ofNullable(type.getAnnotation(JsonSubTypes.class))
                .flatMap(kinds -> Stream.of(kinds.value()))
                .map(kind -> kind.name().isEmpty() ? kind.value().getSimpleName() : kind.name());
    }
}
