package org.pandocms.editor.pages;

import java.io.Serializable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.publishing.LiveStatus;

/**
 * A page or a folder in the tree.
 *
 * @param link a folder's has no address
 */
public record TreeRow(ItemId id, PageLink link, String icon, LiveStatus status) implements Serializable {}
