/**
 * Tests an algorithm against the paper's statements, with no test framework: the engine of {@code
 * fibra test} and of the test kit. Start at {@link org.fibra.testing.Tester}. It may use {@code
 * org.fibra.scenarios} and {@code org.fibra.internal.generation}.
 */
package org.fibra.testing;
