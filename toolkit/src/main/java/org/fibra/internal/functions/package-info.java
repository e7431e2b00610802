/**
 * Functions of the inputs, and the census that they read. It knows nothing of networks. Not API.
 */
package org.fibra.internal.functions;
