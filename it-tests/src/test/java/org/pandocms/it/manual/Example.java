package org.pandocms.it.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.it.harness.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The requests in one page of the manual, each with what it should answer. */
final class Example {
    private static final Pattern BLOCK = Pattern.compile("(?s)```http\n(.*?)\n```");
    private static final Pattern STEP = Pattern.compile("(?s)(\\w+) ([^\n]+)\n(.*?)→ (\\d{3}) ?(.*)");
    private static final Pattern VARIABLE = Pattern.compile("\\$[a-z]+");
    private static final Pattern UNSAFE_IN_URL = Pattern.compile("[ {}\\[\\]|]");

    private final Api api;
    private final Map<String, String> variables = new HashMap<>();

    Example(Api api) {
        this.api = api;
    }

    static List<String> stepsIn(String page) {
        return BLOCK.matcher(page)
                .results()
                .flatMap(block -> Stream.of(block.group(1).split("\n\n", -1)))
                .toList();
    }

    void run(String text) {
        Matcher step = STEP.matcher(text);
        assertThat(step.matches()).as("The form of%n%s", text).isTrue();
        String address = UNSAFE_IN_URL
                .matcher(filled(step.group(2)))
                .replaceAll(unsafe -> "%%%02X".formatted((int) unsafe.group().charAt(0)));
        Api client = step.group(3).isEmpty() ? api : api.withHeader("Content-Type", "application/json");

        Api.Answer answer = client.send(
                step.group(1), "/-/api/v1" + address, filled(step.group(3)).getBytes(UTF_8));

        String context = text + "\ngave " + answer;
        assertThat(answer.status()).as("%s", context).isEqualTo(Integer.parseInt(step.group(4)));
        if (!step.group(5).isEmpty()) {
            compare(JsonMapper.shared().readTree(step.group(5)), answer.json(), context);
        }
    }

    /** An object may have more properties than are shown. A list has exactly the entries shown. */
    private void compare(JsonNode expected, JsonNode actual, String context) {
        if (expected.isObject()) {
            expected.forEachEntry((name, value) -> compare(value, actual.path(name), context));
        } else if (expected.isArray()) {
            assertThat(actual.isArray() ? actual.size() : -1).as("%s", context).isEqualTo(expected.size());
            IntStream.range(0, expected.size()).forEach(i -> compare(expected.get(i), actual.get(i), context));
        } else if (expected.isString() && VARIABLE.matcher(expected.asString()).matches()) {
            assertThat(actual.asString(""))
                    .as("%s", context)
                    .isNotEmpty()
                    .isEqualTo(variables.computeIfAbsent(expected.asString(), name -> actual.asString("")));
        } else {
            assertThat(actual.toString()).as("%s", context).isEqualTo(expected.toString());
        }
    }

    /** A word that no answer has given, such as a token, stays. */
    private String filled(String text) {
        return VARIABLE.matcher(text)
                .replaceAll(word -> Matcher.quoteReplacement(variables.getOrDefault(word.group(), word.group())));
    }
}
