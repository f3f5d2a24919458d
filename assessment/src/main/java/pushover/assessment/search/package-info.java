/** Finds the cheapest retrofits that meet an aim. */
@NullMarked
package pushover.assessment.search;

import org.jspecify.annotations.NullMarked;
