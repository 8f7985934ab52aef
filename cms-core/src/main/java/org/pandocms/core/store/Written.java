package org.pandocms.core.store;

import java.util.List;

/**
 * The outcome of a write.
 *
 * @param snapshot the timeline just after it
 * @param changes empty if nothing differed, and then no step was made
 */
public record Written<T>(T result, Snapshot snapshot, List<Change> changes) {}
