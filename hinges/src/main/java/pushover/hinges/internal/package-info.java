/** The hinges of retrofit work. Public only for the assessment; not for other programs, and free to change. */
@NullMarked
package pushover.hinges.internal;

import org.jspecify.annotations.NullMarked;
