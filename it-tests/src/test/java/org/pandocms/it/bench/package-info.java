/**
 * Benchmarks, each beside its peer in the same run.
 * {@code scripts/bench} runs them.
 */
@NullMarked
package org.pandocms.it.bench;

import org.jspecify.annotations.NullMarked;
