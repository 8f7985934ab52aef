package org.pandocms.core.pageediting;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Area;

/**
 * A place for a component.
 *
 * @param before the component that is to follow it. Null, or one that has gone, stands for the end of the area
 */
public record Spot(Area area, @Nullable ItemId before) {}
