package org.pandocms.core.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowsersTest {
    @ParameterizedTest
    @CsvSource({
        "same-origin, https://other.test, false",
        "none, , false",
        "same-site, https://cms.test, true",
        "cross-site, , true",
        ", , false",
        ", https://CMS.test, false",
        ", https://cms.test:8443, true",
        ", null, true"
    })
    void aRequestIsFromElsewhereIfItsBrowserSaysSo(String site, String origin, boolean elsewhere) {
        var headers = new HashMap<>(Map.of("Host", "cms.test"));
        headers.put("Sec-Fetch-Site", site);
        headers.put("Origin", origin);

        assertThat(Browsers.isFromElsewhere(headers::get)).isEqualTo(elsewhere);
    }

    @Test
    void aCookieIsSecureIfAskedAndEndsWhenItIsEmpty() {
        assertThat(Browsers.cookie("id", "7", "/", true)).isEqualTo("id=7; Path=/; HttpOnly; SameSite=Lax; Secure");
        assertThat(Browsers.cookie("id", "", "/", false)).isEqualTo("id=; Path=/; HttpOnly; SameSite=Lax; Max-Age=0");
    }
}
