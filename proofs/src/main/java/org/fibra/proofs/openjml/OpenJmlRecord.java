package org.fibra.proofs.openjml;

import java.util.Map;

/** The last recorded run of OpenJML; stale if what it reads has changed since. */
public record OpenJmlRecord(
    String version, String sourceHash, boolean stale, Map<String, OpenJmlMethod> methods) {}
