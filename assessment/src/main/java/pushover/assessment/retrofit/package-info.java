/**
 * The methods of retrofit, in kgf and cm, and what they take. The methods that these records inherit from interfaces of
 * the package {@code internal} are not for other programs.
 */
@NullMarked
package pushover.assessment.retrofit;

import org.jspecify.annotations.NullMarked;
