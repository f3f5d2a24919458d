/** The report: one HTML file, from the templates in src/main/jte. */
@NullMarked
package pushover.cli.internal.report;

import org.jspecify.annotations.NullMarked;
