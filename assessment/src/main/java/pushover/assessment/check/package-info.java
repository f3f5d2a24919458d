/** What a code check is given, and what it finds. */
@NullMarked
package pushover.assessment.check;

import org.jspecify.annotations.NullMarked;
