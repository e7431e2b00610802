package org.fibra.proofs.openjml;

import java.util.Map;

/**
 * The last recorded run of OpenJML, with the commit of its specs if that is known; stale if what it
 * reads has changed since.
 */
public record OpenJmlRecord(
    String version,
    String specs,
    String sourceHash,
    boolean stale,
    Map<String, OpenJmlMethod> methods) {}
