/**
 * Anonymous agents: the simulator, the paper's algorithms, and witnesses of impossibility. Start
 * from {@link org.fibra.agents.Experiment}.
 */
package org.fibra.agents;
