/**
 * Fibra's tests for JUnit 5 and jqwik: assertions on the reports of {@code org.fibra.testing}, and
 * scenarios for properties of your own.
 */
package org.fibra.testkit;
