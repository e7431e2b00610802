/**
 * What every part of the gate shares: files, the cache, threads and the report. It uses no other
 * package of ours.
 */
package org.fibra.proofs.gate;
