/**
 * Reads Java with JML into members, and says what each uses and how it hashes. It uses {@code
 * gate}.
 */
package org.fibra.proofs.jml;
