/** The command line. Internal: its options and exit codes are stable, its classes are not. */
package org.fibra.cli;
