package org.pandocms.web.items;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.placing.Destination;
import org.pandocms.web.http.RequestRefusal;

/** A body that says where an item is to go. */
public interface Placed {
    String PARENT = "The id or path of the parent. Give one of `parent`, `before` and `after`.";
    String SIBLING = "The id or path of a sibling.";

    @Nullable
    String parent();

    @Nullable
    String before();

    @Nullable
    String after();

    static Destination destinationOf(Placed body) {
        List<Destination> given = Stream.of(
                        Optional.ofNullable(body.parent()).map(Destination::under),
                        Optional.ofNullable(body.before()).map(Destination::before),
                        Optional.ofNullable(body.after()).map(Destination::after))
                .flatMap(Optional::stream)
                .toList();
        if (given.size() != 1) {
            throw new RequestRefusal.Malformed(
                            given.isEmpty()
                                    ? "parent is required, or else before or after."
                                    : "Give only one of parent, before and after.")
                    .exception();
        }
        return given.get(0);
    }
}
