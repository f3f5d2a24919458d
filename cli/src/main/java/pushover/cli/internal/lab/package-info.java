/** Laboratory tests beside the models, and the uncertainty that follows from them. */
@NullMarked
package pushover.cli.internal.lab;

import org.jspecify.annotations.NullMarked;
