/**
 * What an algorithm is tested on: a class of networks, and one network of it with its inputs. It
 * may use {@code org.fibra.agents}.
 */
package org.fibra.scenarios;
