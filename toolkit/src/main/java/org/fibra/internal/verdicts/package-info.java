/**
 * The verdict of a run as a certificate: writing it, reading it, and deciding it again. Not API.
 */
package org.fibra.internal.verdicts;
