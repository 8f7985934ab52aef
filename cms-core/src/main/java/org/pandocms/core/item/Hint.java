package org.pandocms.core.item;

/**
 * What an item file said about a field beside its value. The name stands in where no template defines the field.
 * Each part is empty if the file didn't give it.
 */
public record Hint(String name, String type, String blobId) {}
