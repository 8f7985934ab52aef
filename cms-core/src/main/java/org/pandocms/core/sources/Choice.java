package org.pandocms.core.sources;

import org.pandocms.core.reading.Item;

/** An item that a field shows. One that can't be selected is there to be opened, as a folder is. */
public record Choice(Item item, boolean selectable) {}
