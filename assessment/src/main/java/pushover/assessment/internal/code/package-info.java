/** The rules of the codes, by code and chapter. */
@NullMarked
package pushover.assessment.internal.code;

import org.jspecify.annotations.NullMarked;
