package org.pandocms.editor.model;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Sha256;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.form.FormJson;
import org.pandocms.editor.preview.Draft;
import tools.jackson.databind.json.JsonMapper;

/** Works out updates. It remembers the hashes of the states that it has sent; forgetting one costs only bytes. */
@ApplicationScoped
public class Updates {
    private static final int MAX_HASHES = 200_000;

    @Inject
    Pando pando;

    private final Cache<String, Map<String, String>> sent = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MAX_HASHES)
            .weigher((String digest, Map<String, String> hashes) -> hashes.size())
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    /** An empty digest stands for a frame that has just loaded the page. */
    public Update since(String digest, Draft draft) {
        if (draft.inForm()) {
            return ofForm(digest, draft);
        }
        var model = new PageModel(draft);
        String user = draft.reader().user().name();
        Map<String, String> known = sent.getIfPresent(user + digest);
        var differ = new Differ(draft.ticket(), requireNonNullElse(known, Map.of()));
        Update.Hashed page =
                differ.changed("page ", Map.of("", model.page), Differ::json).get("");
        Map<String, Update.Hashed> components = differ.changed("component ", model.components, Differ::json);
        Map<String, Update.Hashed> fields = differ.changed("field ", model.fields, Differ::json);
        Map<String, Update.Hashed> markup =
                differ.changed("markup ", model.markup, each -> model.withoutTexts(each.html()));
        if (digest.isEmpty()) {
            markup.replaceAll((uid, each) -> new Update.Hashed(each.hash(), null));
        }
        String now = differ.hash(differ.hashes.toString());
        sent.put(user + now, differ.hashes);
        return new Update(
                draft.reader().step(),
                now,
                known == null,
                draft.forEditing(),
                draft.forPreview(),
                differ.hash(model.withoutTexts(model.body())),
                page,
                components,
                markup,
                fields,
                differ.gone());
    }

    private Update ofForm(String digest, Draft draft) {
        var described = new LinkedHashMap<String, FieldJson>();
        FormJson form = FormJson.of(pando, draft, described);
        String user = draft.reader().user().name();
        Map<String, String> known = sent.getIfPresent(user + digest);
        var differ = new Differ(draft.ticket(), requireNonNullElse(known, Map.of()));
        Update.Hashed page =
                differ.changed("page ", Map.of("", form), Differ::json).get("");
        Map<String, Update.Hashed> fields = differ.changed("field ", described, Differ::json);
        String now = differ.hash(differ.hashes.toString());
        sent.put(user + now, differ.hashes);
        return new Update(
                draft.reader().step(), now, known == null, "", "", "", page, Map.of(), Map.of(), fields, differ.gone());
    }

    private static final class Differ {
        final Map<String, String> hashes = new LinkedHashMap<>();
        private final String ticket;
        private final Map<String, String> known;

        Differ(String ticket, Map<String, String> known) {
            this.ticket = ticket;
            this.known = known;
        }

        static String json(Object value) {
            return JsonMapper.shared().writeValueAsString(value);
        }

        <T> Map<String, Update.Hashed> changed(String kind, Map<String, T> values, Function<T, String> text) {
            var changed = new LinkedHashMap<String, Update.Hashed>();
            values.forEach((key, value) -> {
                String hash = hash(text.apply(value));
                hashes.put(kind + key, hash);
                if (!hash.equals(known.get(kind + key))) {
                    changed.put(key, new Update.Hashed(hash, value));
                }
            });
            return changed;
        }

        /** Each request has a ticket of its own, which is no change. */
        String hash(String text) {
            return Sha256.hex(text.replace(ticket, "")).substring(0, 16);
        }

        List<String> gone() {
            return known.keySet().stream()
                    .filter(key -> !hashes.containsKey(key))
                    .map(key -> key.substring(key.indexOf(' ') + 1))
                    .distinct()
                    .toList();
        }
    }
}
