/** The screening of many houses, which can stop, resume and be split. */
@NullMarked
package pushover.cli.internal.batch;

import org.jspecify.annotations.NullMarked;
