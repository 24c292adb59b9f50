/** Advances one rank's bricks and membranes through time. */
package tymbal.runtime.step;
