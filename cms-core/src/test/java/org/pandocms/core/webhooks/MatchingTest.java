package org.pandocms.core.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These compare text, and call nothing. */
class MatchingTest {
    @ParameterizedTest
    @CsvSource({
        "'', https://hooks.test, false",
        "hooks.test, https://HOOKS.test/a, true",
        "hooks.test, http://hooks.test:80, true",
        "hooks.test, https://hooks.test:8443, false",
        "hooks.test, https://hooks.test.other.test, false",
        "hooks.test, https://a.hooks.test, false",
        "'a.test, hooks.test:8443', https://hooks.test:8443, true",
        "hooks.test:8443, https://hooks.test, false",
        "*.hooks.test, https://a.b.hooks.test, true",
        "*.hooks.test, https://hooks.test, false",
        "*.hooks.test, https://myhooks.test, false",
        "[2001:db8::1]:9000, http://[2001:db8::1]:9000/a, true"
    })
    void theSettingAllowsOnlyItsHostsAndPorts(String setting, URI url, boolean allowed) {
        assertThat(new AllowedHosts(setting).allows(url)).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({
        "'', undo, true",
        "*, undo, true",
        "item:delete, item:delete-siblings, false",
        "'undo, Item:Save', item:save, true",
        "item:*, item:save, true",
        "item, item:save, true",
        "it, item:save, false"
    })
    void eventsAreNamesOrPrefixes(String field, String event, boolean taken) {
        assertThat(EventFilter.parse(field).takes(event)).isEqualTo(taken);
    }

    @Property(seed = "5", tries = 3_000)
    void aUrlWithoutFaultCanBeRequestedAndIsAllowedOnlyAtTheListedHost(@ForAll("urls") String url) {
        if (Target.faultOf(url).isEmpty()) {
            URI asked = HttpRequest.newBuilder(URI.create(url)).build().uri();
            assertThat(new AllowedHosts("hooks.test").allows(asked))
                    .isEqualTo(url.matches("https://hooks\\.test(:|:443)?([/?].*)?"));
        }
    }

    @Provide
    Arbitrary<String> urls() {
        return Arbitraries.of(
                        "hooks.test", "other.test", ".", ":", "443", "@", "/", "\\", "?", "#", "%", "[", "]", " ", "æ")
                .list()
                .ofMaxSize(5)
                .map(parts -> "https://" + String.join("", parts));
    }
}
