/** Where the bytes of media lie: a folder, S3 or Azure Blob Storage. */
@NullMarked
package org.pandocms.core.blobs;

import org.jspecify.annotations.NullMarked;
