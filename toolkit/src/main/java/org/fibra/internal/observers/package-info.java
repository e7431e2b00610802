/**
 * What knows the truth: it runs the agents, judges their outputs, and tells when they have settled.
 * Not API.
 */
package org.fibra.internal.observers;
