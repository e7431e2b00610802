/**
 * The search for two networks that no algorithm tells apart. The kernel checks what it finds. Not
 * API.
 */
package org.fibra.internal.witness;
