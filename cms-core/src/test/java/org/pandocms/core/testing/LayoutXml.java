package org.pandocms.core.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;

/** Layout XML for tests, in which a component's uid is derived from its name. */
public final class LayoutXml {
    public static final ItemId VIEW = ItemId.derivedFrom("view");

    private LayoutXml() {}

    public static ItemId uid(String name) {
        return ItemId.derivedFrom(name);
    }

    /** The name is kept in a parameter, for {@link #names}. */
    public static String component(String name, String placeholder, String... attributes) {
        return "<r uid='" + uid(name).braced() + "' id='" + VIEW.braced() + "' ph='" + placeholder + "' par='name="
                + name + "' " + String.join(" ", attributes) + "/>";
    }

    /** A delta's entry that adds a component to {@code main}. */
    public static String added(String name, String side, String anchor) {
        return "<r uid='" + uid(name).braced() + "' p:" + side + "=\"r[@uid='"
                + uid(anchor).braced() + "']\" s:id='" + VIEW.braced() + "' s:ph='main' s:par='name=" + name + "'/>";
    }

    /** A whole layout with these components in {@code main}. */
    public static String inMain(String... names) {
        return World.layout(
                Stream.of(names).map(name -> component(name, "main")).collect(Collectors.joining()));
    }

    public static String delta(String entries) {
        return "<r xmlns:p='p' xmlns:s='s' p:p='1'><d id='" + SystemIds.DEFAULT_DEVICE.braced() + "'>" + entries
                + "</d></r>";
    }

    public static String names(List<Component> components) {
        return components.stream().map(each -> each.parameter("name")).collect(Collectors.joining(" "));
    }
}
