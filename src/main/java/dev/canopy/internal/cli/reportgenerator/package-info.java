/** Takes ReportGenerator's command line, and writes the files that its pipelines expect. */
@NullMarked
package dev.canopy.internal.cli.reportgenerator;

import org.jspecify.annotations.NullMarked;
