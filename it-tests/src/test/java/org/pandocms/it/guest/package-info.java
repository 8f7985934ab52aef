/**
 * The page editor as a guest: among a site's own jQuery, Vue and web components, under its security policy, and behind
 * its proxy. {@link org.pandocms.it.guest.GuestJourney} makes the site, from the test theme {@code guest}.
 */
@NullMarked
package org.pandocms.it.guest;

import org.jspecify.annotations.NullMarked;
