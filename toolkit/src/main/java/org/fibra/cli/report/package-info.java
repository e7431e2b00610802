/** Exported files and HTML pages. Internal: not part of the API. */
package org.fibra.cli.report;
