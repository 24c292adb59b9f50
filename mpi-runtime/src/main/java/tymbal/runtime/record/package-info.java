/** Turns the time levels into series, maps and figures. */
package tymbal.runtime.record;
