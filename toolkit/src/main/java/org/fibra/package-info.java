/** The library's front door: minimum bases of JGraphT graphs, checked by the proved kernel. */
package org.fibra;
