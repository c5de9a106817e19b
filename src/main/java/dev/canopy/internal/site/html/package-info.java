/** Templates, assets, Markdown and addresses: what every page is made with. */
@NullMarked
package dev.canopy.internal.site.html;

import org.jspecify.annotations.NullMarked;
