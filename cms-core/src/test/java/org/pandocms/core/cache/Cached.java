package org.pandocms.core.cache;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reads.Input;
import org.pandocms.core.reads.Recording;
import org.pandocms.core.testing.World;

/** Asks a cache of texts as a visitor, and counts the renders. */
final class Cached {
    final World world;
    final RenderCache<String> cache;
    final Map<Input, String> inputs = new HashMap<>();

    Cached(World world) {
        this(world, 10_000_000);
    }

    Cached(World world, long bytes) {
        this.world = world;
        this.cache = new RenderCache<>(world.pando.freshness(), bytes, String::length);
    }

    /** As in {@code hit: About us}. */
    String get(String key, Function<ContentReader, String> render) {
        Moment moment = world.pando.freshness().now();
        RenderCache.Served<String> served = cache.get(key, inputs::get, moment, () -> render.apply(moment.reader()));
        return (served.hit() ? "hit: " : "miss: ") + served.value();
    }

    String field(String path, String field) {
        return get(
                path + " " + field,
                reader -> reader.find(path).map(item -> item.text(field)).orElse("nothing"));
    }

    String menu(String path) {
        return get(
                "menu " + path,
                reader -> reader.require(path).children().stream()
                        .map(child -> child.text("Title") + child.text("No such field"))
                        .collect(Collectors.joining(" ")));
    }

    String parameter(String name) {
        return String.valueOf(Recording.read(new Input(Input.Kind.PARAMETER, name), inputs::get));
    }

    Cached with(String... parameters) {
        inputs.clear();
        World.fields(parameters).forEach((name, value) -> inputs.put(new Input(Input.Kind.PARAMETER, name), value));
        return this;
    }
}
