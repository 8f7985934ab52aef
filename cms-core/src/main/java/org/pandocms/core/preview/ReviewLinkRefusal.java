package org.pandocms.core.preview;

import org.pandocms.core.item.Refusal;

/** Why a review link can't be made or withdrawn. */
public record ReviewLinkRefusal(Kind kind, String message) implements Refusal {}
