/** The language and units of what a person reads. Public only for the commands, and free to change. */
@NullMarked
package pushover.cli.internal.text;

import org.jspecify.annotations.NullMarked;
