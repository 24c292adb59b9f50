/** Finds and loads the native libraries, and says why one cannot be used. */
package tymbal.bindings;
