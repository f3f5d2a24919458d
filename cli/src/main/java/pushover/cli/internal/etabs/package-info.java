/** ETABS text models and TEASPA member files, as docs/etabs.md describes them. */
@NullMarked
package pushover.cli.internal.etabs;

import org.jspecify.annotations.NullMarked;
