/** GIS files, and the networks that are made of them, with sites attached and routes found. */
package org.hyplan.geo;
