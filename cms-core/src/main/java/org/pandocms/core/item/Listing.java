package org.pandocms.core.item;

import java.util.List;

/** One page of a list, and the length of the whole. */
public record Listing<T>(int total, List<T> items) {}
