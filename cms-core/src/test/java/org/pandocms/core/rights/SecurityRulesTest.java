package org.pandocms.core.rights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecurityRulesTest {
    @Property(tries = 300, seed = "7")
    void whatIsWrittenReadsTheSame(@ForAll("rules") List<Rule> rules) {
        String written = new SecurityRules(rules).written();

        assertThat(SecurityRules.objection(written)).isEmpty();
        assertThat(SecurityRules.parse(written).rules()).containsExactlyInAnyOrderElementsOf(rules);
    }

    @Property(tries = 500, seed = "7")
    void anyTextIsReadAndWhatIsReadIsKept(@ForAll("scraps") List<String> scraps) {
        SecurityRules read = SecurityRules.parse(String.join("|", scraps));

        assertThat(SecurityRules.parse(read.written()).rules()).containsExactlyInAnyOrderElementsOf(read.rules());
    }

    @ParameterizedTest
    @CsvSource({
        "ar|Author|pe|-item:read|, without a domain",
        "ar|sitecore\\Author|pe|-item:raed|, no right",
        "ar|sitecore\\Author|pe|item:read|, was expected",
        "-item:read, was expected",
        "ar|Everyone|pe|-item:read:da|, no right"
    })
    void aSlipThatWouldLeaveAnItemOpenIsNamed(String value, String fault) {
        assertThat(SecurityRules.objection(value)).get().asString().contains(fault);
    }

    @Provide
    Arbitrary<List<Rule>> rules() {
        return Combinators.combine(
                        Arbitraries.of(true, false),
                        Arbitraries.of("sitecore\\A", "extranet\\b c"),
                        Arbitraries.of(true, false),
                        Arbitraries.of(Rule.Effect.class),
                        Arbitraries.of("*", "item:*", "item:read", "item:write:da-DK", "insert:show"))
                .as(Rule::new)
                .list()
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.of("ar", "au", "pe", "pd", "p*", "", " ", "Everyone", "a\\b", "+item:read", "-*", "!", "^x")
                .list()
                .ofMaxSize(14);
    }
}
