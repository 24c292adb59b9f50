/** The few functions of the C library that the JDK does not offer, bound by hand. */
package tymbal.bindings.libc;
