package org.pandocms.core.store;

import java.time.Instant;

/** The journal's header for one commit or release. */
public record Step(long number, String author, String cause, Instant time) {}
