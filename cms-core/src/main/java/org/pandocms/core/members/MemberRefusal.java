package org.pandocms.core.members;

import org.pandocms.core.item.Refusal;

/** What a site doesn't offer its visitors. */
public record MemberRefusal(String message) implements Refusal {
    @Override
    public Kind kind() {
        return Kind.DENIED;
    }
}
