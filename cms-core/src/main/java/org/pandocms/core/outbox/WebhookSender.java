package org.pandocms.core.outbox;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.webhooks.AllowedHosts;
import org.pandocms.core.webhooks.Signer;
import org.pandocms.core.webhooks.Target;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Makes the delivery of a webhook call, and posts it. */
final class WebhookSender {
    static final String TEST_EVENT = "webhook:test";
    static final int MAX_BODY = 500_000;

    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(ItemId.class, ToStringSerializer.instance)
                    .addSerializer(ItemPath.class, ToStringSerializer.instance)
                    .addSerializer(Language.class, ToStringSerializer.instance))
            .build();

    /** The payload, as the Standard Webhooks specification shapes it. */
    record Body(String type, String timestamp, Map<String, Object> data) {}

    private final Store store;
    private final AllowedHosts hosts;
    private final Signer signer;
    private final Clock clock;
    private final Duration timeout;
    private @Nullable HttpClient client;

    WebhookSender(Store store, AllowedHosts hosts, Signer signer, Clock clock, Duration timeout) {
        this.store = store;
        this.hosts = hosts;
        this.signer = signer;
        this.clock = clock;
        this.timeout = timeout;
    }

    DeliveryRow row(Ledger ledger, Target target, String event, Map<String, Object> data, @Nullable ItemId about) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        var row =
                new DeliveryRow(ledger.newId(), target.id().toString(), event, target.name(), target.url(), about, now);
        try {
            String body = JSON.writeValueAsString(new Body(event, now.toString(), data));
            if (body.length() > MAX_BODY) {
                row.settle(Outcome.failed("The event has more than " + MAX_BODY + " characters."));
            } else {
                row.payload = body;
            }
        } catch (JacksonException failure) {
            row.settle(Outcome.failed("The event could not be written as JSON.", Outcome.describe(failure)));
        }
        return row;
    }

    /** Goes by the item as it is now, so that correcting, disabling or deleting it also holds for what is waiting. */
    Outcome send(DeliveryRow row) {
        Snapshot draft = store.head(Timeline.DRAFT);
        Target target = draft.item(ItemId.of(row.lane))
                .flatMap(item -> Target.of(item, new Templates(draft)))
                .orElse(null);
        if (target == null) {
            return Outcome.failed("The webhook no longer exists.");
        }
        row.aimAt(target.url());
        Optional<String> fault = Target.faultOf(target.url());
        if (target.switchedOff() && !row.event.equals(TEST_EVENT)) {
            return Outcome.failed("The webhook is not enabled.");
        } else if (fault.isPresent()) {
            return Outcome.failed("The webhook's URL " + fault.get() + ".");
        }
        URI url = URI.create(target.url());
        if (!hosts.allows(url)) {
            return Outcome.failed(
                    "The setting " + AllowedHosts.SETTING + " does not allow the webhook's host.",
                    url.getRawAuthority());
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .timeout(timeout)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Pando")
                .POST(HttpRequest.BodyPublishers.ofString(row.payload));
        signer.headers(target, row.messageId, clock.instant(), row.payload).forEach(request::header);
        return post(request.build());
    }

    private Outcome post(HttpRequest request) {
        try {
            // The timeout ends with the headers. The body is never read, so it can be neither too long nor too slow.
            HttpResponse<InputStream> answer = client().send(request, HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            return outcomeOf(answer.statusCode());
        } catch (HttpTimeoutException failure) {
            return Outcome.again("The target did not answer in time.", failure);
        } catch (SSLException failure) {
            return Outcome.again("No secure connection to the target could be made.", failure);
        } catch (IOException failure) {
            return Outcome.again("The connection to the target failed.", failure);
        } catch (InterruptedException failure) {
            // The flag is not set again: this thread goes on to write the log, and H2 would close its file.
            return Outcome.again("The call was interrupted.", failure);
        }
    }

    private static Outcome outcomeOf(int status) {
        String answer = "The target answered " + status;
        if (status / 100 == 2) {
            return new Outcome(Delivery.State.DELIVERED, status, answer + ".", "");
        } else if (status == 410) {
            return new Outcome(Delivery.State.FAILED, status, answer + ": it is gone.", "");
        }
        return new Outcome(
                Delivery.State.RETRYING,
                status,
                answer + (status / 100 == 3 ? ", and redirects are not followed." : "."),
                "");
    }

    /** Made at the first call, since it has a thread and loads the trusted certificates. */
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .connectTimeout(timeout)
                    .build();
        }
        return client;
    }
}
