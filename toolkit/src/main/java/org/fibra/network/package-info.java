/**
 * Networks, their values and the communication models: the data that the rest of Fibra works on.
 */
package org.fibra.network;
